/* The floor, the obstacles, and the solids of a stand. */
import { Vector3 } from 'three';
import { ConvexGeometry } from 'three/addons/geometries/ConvexGeometry.js';
import type { Solid } from '../../bodies/bodies';
import type { Obstacle } from '../../design/bodies/fields';
import { poseOfObstacle } from '../../design/bodies/obstacles';
import { meshOfObject } from '../../design/fit/object-shape';
import { movePoint } from '../../geometry/pose';
import { NO_ROTATION } from '../../geometry/quaternion';
import { discMesh, type Mesh } from '../../geometry/solid/mesh';
import { linkColour } from '../../linkage/colours';
import { isHandle, useView } from '../../store/view';
import type { Floor } from '../draw/floor';
import type { Palette } from '../ink/palette';
import type { Pen } from '../ink/pen';
import { cached } from '../model/cached';
import { isStruck } from '../model/struck';
import type { PlacedLinkage } from '../model/placed';
import type { Props } from './props';

/** The linkage must be seen through them. */
const OPACITY = { obstacle: 0.45, floor: 0.13 };

/** In cells of the grid. */
const FLOOR_RADIUS = 8;

const obstacleMesh = cached(meshOfObject);
const floorMesh = cached(({ spacing }: Floor) => discMesh(FLOOR_RADIUS * spacing, 0));

const hullMesh = cached(({ points }: Solid): Mesh => {
  const vertices = [
    ...new ConvexGeometry(points.map((point) => new Vector3(...point))).attributes.position.array,
  ];
  return { vertices, triangles: Array.from({ length: vertices.length / 3 }, (_, index) => index) };
});

export function drawObstacles(
  props: Props,
  palette: Palette,
  obstacles: readonly Obstacle[],
  placed: PlacedLinkage | undefined,
): void {
  const { selected, hovered } = useView.getState();
  obstacles.forEach((obstacle, index) => {
    const lit = isHandle(selected, 'obstacle', index) || isHandle(hovered, 'obstacle', index);
    const struck = isStruck(placed, (solid) => solid.obstacle === index);
    const colour = struck ? palette.danger : lit ? palette.accent : palette.muted;
    props.put(obstacleMesh(obstacle.object), poseOfObstacle(obstacle), {
      colour,
      opacity: OPACITY.obstacle,
      twoSided: true,
    });
  });
}

export function drawFloor(
  props: Props,
  palette: Palette,
  grid: Floor,
  height: number,
  placed: PlacedLinkage | undefined,
): void {
  const { x, y } = new Vector3().setFromMatrixPosition(grid.matrix);
  const colour = isStruck(placed, ({ role }) => role === 'floor') ? palette.danger : palette.muted;
  props.put(
    floorMesh(grid),
    { position: [x, y, height], quaternion: NO_ROTATION },
    { colour, opacity: OPACITY.floor },
  );
}

/** The room that the proof gives the foot and the drive unit. Their true shapes are among the parts. */
export function drawStand(props: Props, pen: Pen, palette: Palette, placed: PlacedLinkage): void {
  const { linkage, placement, build } = placed;
  for (const solid of build?.bodies.solids ?? []) {
    const { role, points, radius, link } = solid;
    if (role !== 'foot' && role !== 'motor' && role !== 'crank') continue;
    const colour = role === 'foot' ? linkColour(linkage, link) : role === 'motor' ? palette.ink : palette.pin;
    if (points.length > 2) props.put(hullMesh(solid), placement[link], { colour });
    else {
      const [from, to = from] = points.map((point) => movePoint(placement[link], point));
      pen.capsule(from, to, radius, colour);
    }
  }
}
