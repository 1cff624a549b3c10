/* Three RPS legs: a hinge on the base, a driven strut, and a ball at the platform. */
import { fromMatrix } from '../../../../geometry/orientation';
import type { Line } from '../../../../geometry/line';
import { movePoint, type Pose } from '../../../../geometry/pose';
import { NO_ROTATION, rotate } from '../../../../geometry/quaternion';
import {
  add,
  basisAcross,
  cross,
  distance,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../../../geometry/vector';
import type { Part } from '../../../model/figure';
import type { Limit, Variable } from '../../../model/robot';
import { type Dimensions, type Refusal, refuse } from '../../../model/setting';
import { placeTriangle } from '../circles/place';

export interface Legs {
  readonly hinges: readonly Line[];
  /** The balls' centres, in the platform's frame unless it is said otherwise. */
  readonly balls: readonly Vec3[];
}

export const LEGS: readonly number[] = [0, 1, 2];

function axesOf([a, b, c]: readonly Vec3[]): Vec3[] {
  const along = unit(subtract(b, a));
  const normal = unit(cross(along, subtract(c, a)));
  return [along, cross(normal, along), normal];
}

/** The displacement that takes a triangle to a congruent one. */
function poseBetween(from: readonly Vec3[], to: readonly Vec3[]): Pose {
  const [before, after] = [axesOf(from), axesOf(to)];
  const row = (i: number): Vec3 => before.map((axis, k) => scale(axis, after[k][i])).reduce(add);
  const quaternion = fromMatrix([row(0), row(1), row(2)]) ?? NO_ROTATION;
  return { position: subtract(to[0], rotate(quaternion, from[0])), quaternion };
}

/** Every pose of the platform on legs of these lengths, or samples where it `slides`. */
export function assemble(
  { hinges, balls }: Legs,
  lengths: readonly number[],
): { readonly poses: readonly Pose[]; readonly slides: boolean } {
  if (lengths.some((length) => length < 0)) return { poses: [], slides: false };
  const { corners, slides } = placeTriangle({
    circles: hinges.map(({ point, direction }, i) => ({
      centre: point,
      spokes: basisAcross(direction),
      radius: lengths[i],
    })),
    sides: LEGS.map((i) => distance(balls[(i + 1) % 3], balls[(i + 2) % 3])),
  });
  return { poses: corners.map((triangle) => poseBetween(balls, triangle)), slides };
}

export const strutLimits = (struts: readonly Variable[]): Limit[] =>
  struts.map(({ name, label }) => ({ name: `zero length of ${label.toLowerCase()}`, margin: name }));

/** The hinges and struts of legs whose balls are given in the base frame. */
export const legParts = ({ hinges, balls }: Legs, firstLeg = 0): Part[] =>
  hinges.flatMap(({ point, direction }, i): Part[] => [
    { of: firstLeg + i, shape: 'revolute', at: point, axis: direction },
    { of: firstLeg + i, shape: 'strut', from: point, to: balls[i], state: 'driven' },
  ]);

export const ballParts = (balls: readonly Vec3[]): Part[] =>
  balls.map((at, of) => ({ of, shape: 'ball', at }));

export const placed = ({ hinges, balls }: Legs, platform: Pose): Legs => ({
  hinges,
  balls: balls.map((ball) => movePoint(platform, ball)),
});

/** Of legs whose balls are given in the base frame. */
export const lengthsOf = ({ hinges, balls }: Legs): number[] =>
  hinges.map(({ point }, i) => distance(point, balls[i]));

/** Beyond this ratio of two dimensions, doubles no longer tell the assemblies apart. */
const WIDEST_RATIO = 1000;

export function refuseProportions(dimensions: Dimensions): Refusal | undefined {
  const bySize = Object.keys(dimensions).toSorted((a, b) => dimensions[a] - dimensions[b]);
  const [least, most] = [bySize[0], bySize[bySize.length - 1]];
  return dimensions[most] > WIDEST_RATIO * dimensions[least]
    ? refuse(`${most} is more than ${WIDEST_RATIO} times ${least}. Bring them closer in size.`, least)
    : undefined;
}
