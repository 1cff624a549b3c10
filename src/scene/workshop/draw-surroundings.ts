/* The floor, the obstacles, and the solids of a stand. */
import { Vector3 } from 'three';
import { ConvexGeometry } from 'three/addons/geometries/ConvexGeometry.js';
import type { Solid } from '../../bodies/bodies';
import type { Stand } from '../../bodies/stand/stand';
import type { Obstacle } from '../../design/bodies/fields';
import { poseOfObstacle } from '../../design/bodies/obstacles';
import { meshOfObject } from '../../design/fit/object-shape';
import { reachAlong } from '../../geometry/convex/support';
import { movePoint, type Pose } from '../../geometry/pose';
import { NO_ROTATION } from '../../geometry/quaternion';
import { discMesh, type Mesh } from '../../geometry/solid/mesh';
import { advance, cross, dot, type Vec3 } from '../../geometry/vector';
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
const OPACITY = { obstacle: 0.3, floor: 0.13 };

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

/** The foot and a motor as the room that the proof gives them. Their true shapes are among the parts. */
export function drawStand(props: Props, pen: Pen, palette: Palette, placed: PlacedLinkage): void {
  const { linkage, placement, build } = placed;
  const { stand, solids = [] } = build?.bodies ?? {};
  for (const solid of solids) {
    const { role, link } = solid;
    if (role === 'foot') props.put(hullMesh(solid), placement[link], { colour: linkColour(linkage, link) });
    if (role === 'motor') props.put(hullMesh(solid), placement[link], { colour: palette.ink });
    if (role === 'crank' && stand) drawCrank(pen, stand, solid, placement[link], palette.pin);
  }
}

/** An arm and a handle, along two sides of the crank's room. */
function drawCrank(pen: Pen, { outlet, across }: Stand, { points }: Solid, pose: Pose, colour: string): void {
  const extent = (way: Vec3): number => reachAlong(points, way) - dot(outlet.point, way);
  const radius = 0.7 * extent(cross(outlet.direction, across));
  const hub = advance(outlet.point, outlet.direction, radius);
  const elbow = advance(hub, across, extent(across) - radius);
  const tip = advance(elbow, outlet.direction, extent(outlet.direction) - 2 * radius);
  pen.capsule(movePoint(pose, hub), movePoint(pose, elbow), radius, colour);
  pen.capsule(movePoint(pose, elbow), movePoint(pose, tip), radius, colour);
}
