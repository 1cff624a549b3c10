import { rotate } from '../../../geometry/quaternion';
import { add, advance, basisAcross, dot, scale, subtract, type Vec3 } from '../../../geometry/vector';
import type { Rotation } from '../../rotation-factor';

/** Two for where the folded part stands, and one for how it leans. */
export const FOLDING_CHOICES = 3;

/**
 * The first `pairs` joints are undone by the next as many in reverse, so each joint and its twin enclose a pure
 * translation, and the two can be moved together anywhere. The factorization leaves the first of every pair on the
 * pen; this sets the pairs astride a point near the curve's centre.
 */
export function refold(
  rotations: readonly Rotation[],
  pairs: number,
  [across = 0, up = 0, lean = 0]: readonly number[],
): Rotation[] {
  const [first, second] = basisAcross(rotations[0].axis.direction);
  const anchor = advance(scale(first, across / 2), second, up / 2);
  const folded = [...rotations];
  for (let out = 0, back = 2 * pairs - 1; out < back; out++, back--) {
    const { point, direction } = rotations[out].axis;
    const offset = subtract(rotations[back].axis.point, point);
    const gap = advance(offset, direction, -dot(offset, direction));
    const start = advance(anchor, gap, -(1 + lean) / 2);
    folded[out] = through(rotations[out], start);
    folded[back] = through(rotations[back], add(start, gap));
  }
  return folded;
}

const through = ({ axis, root }: Rotation, point: Vec3): Rotation => ({ axis: { ...axis, point }, root });

/** Where the joints carry the point `tool` at a finite t. */
export function toolAt(rotations: readonly Rotation[], tool: Vec3, t: number): Vec3 {
  return rotations.reduceRight((point, { axis, root: [re, im] }) => {
    const size = Math.sqrt((t - re) ** 2 + im * im);
    const turn = [...scale(axis.direction, im / size), (t - re) / size] as const;
    return add(axis.point, rotate(turn, subtract(point, axis.point)));
  }, tool);
}
