/* What the Schönflies machines' legs are built of. */
import { advance, type Vec3 } from '../../../../geometry/vector';
import { minus, type Term } from '../../../../math/terms/term';
import type { Part } from '../../../model/figure';
import type { Limit } from '../../../model/robot';

/** Its short sides are centred on `from` and `to`, and `side` is half of one. The first hinge may have a motor. */
export function parallelogram(
  of: number,
  from: Vec3,
  to: Vec3,
  side: Vec3,
  axis: Vec3,
  state?: 'driven',
): Part[] {
  const corners = [
    advance(from, side, 1),
    advance(to, side, 1),
    advance(to, side, -1),
    advance(from, side, -1),
  ];
  return [
    { of, shape: 'bar', through: [...corners, corners[0]] },
    ...corners.map((at, i): Part => ({
      of,
      shape: 'revolute',
      at,
      axis,
      state: i === 0 ? state : undefined,
    })),
  ];
}

/** A foot under a leg. */
export const pedestal = (at: Vec3, size: number): Part => ({
  of: 'base',
  shape: 'plate',
  corners: [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ].map(([x, y]) => advance(at, [x, y, 0], 0.09 * size)),
});

export const between = (what: string, value: Term, from: number, to: number): Limit[] => [
  { name: `the start of ${what}`, margin: minus(value, from) },
  { name: `the end of ${what}`, margin: minus(to, value) },
];

/** Half the short side of a parallelogram, as a share of the robot's size. */
export const HALF_WIDTH = 0.05;
