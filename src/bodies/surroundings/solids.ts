import { ballAround } from '../../geometry/ball';
import { movePoint, type Pose } from '../../geometry/pose';
import { discMesh, type Mesh } from '../../geometry/solid/mesh';
import type { Vec3 } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { anglesRoundTurn } from '../../math/angle';
import type { Solid } from '../bodies';
import { trianglesOf } from './facets';
import { convexPieces, type Piece } from './pieces';

export interface Setting {
  /** In the tool's frame. */
  readonly object?: Mesh;
  /** The height z of a level floor. */
  readonly floor?: number;
  readonly obstacles?: readonly { readonly mesh: Mesh; readonly pose: Pose }[];
}

/** The prism round a disc has this many sides, and stands out by under 1 % of the radius. */
const DISC_SIDES = 24;
/** A floor's points lie this many times as far out as the linkage does, for whatever takes it as a plain hull. */
const FLOOR_REACH = 100;

/** Convex solids that enclose the object, the floor and the obstacles, in this order. */
export function solidsFor(linkage: Linkage, { object, floor, obstacles = [] }: Setting): Solid[] {
  const { tool, ground } = linkage;
  const carried = (object ? piecesOf(object) : []).map(({ points, radius, skin }): Solid => ({
    role: 'object',
    link: tool.link,
    points: placed(tool.pose, points),
    radius,
    skin: skin.map((polygon) => placed(tool.pose, polygon)),
  }));
  const fixed = obstacles.flatMap(({ mesh, pose }, obstacle) =>
    piecesOf(mesh).map(({ points, radius }): Solid => ({
      role: 'obstacle',
      obstacle,
      link: ground,
      points: placed(pose, points),
      radius,
    })),
  );
  return [...carried, ...(floor === undefined ? [] : [floorSolid(linkage, floor)]), ...fixed];
}

/** All that lies below this height. Its points are those of a vast box. */
export function floorSolid({ joints, tool, ground }: Linkage, height: number): Solid {
  const { centre, radius } = ballAround([tool.pose.position, ...joints.map(({ axis }) => axis.point)]);
  const reach = FLOOR_REACH * (radius + Math.abs(centre[2] - height));
  const points = [height, height - reach].flatMap((z) =>
    [-reach, reach].flatMap((x) => [-reach, reach].map((y): Vec3 => [centre[0] + x, centre[1] + y, z])),
  );
  return { role: 'floor', link: ground, points, radius: 0 };
}

const placed = (pose: Pose, points: readonly Vec3[]): Vec3[] => points.map((point) => movePoint(pose, point));

/** A `discMesh` stands for a true disc, which bulges out of it. */
function piecesOf(mesh: Mesh): Piece[] {
  const [radius, , bottom] = mesh.vertices;
  const disc = discMesh(radius, -2 * bottom).vertices;
  if (disc.length !== mesh.vertices.length || disc.some((value, index) => value !== mesh.vertices[index])) {
    return convexPieces(mesh);
  }
  const corner = radius / Math.cos(Math.PI / DISC_SIDES);
  const points = [bottom, -bottom].flatMap((z) =>
    anglesRoundTurn(DISC_SIDES).map((angle): Vec3 => [corner * Math.cos(angle), corner * Math.sin(angle), z]),
  );
  return [{ points, radius: 0, skin: trianglesOf(mesh) }];
}
