import type { Point2 } from '../../../../geometry/solid/shape';

/** One side of the arrow from its tip to its tail, in pixels back from what it points at, and aside. */
const SIDE: readonly Point2[] = [
  [20, 0],
  [42, 10],
  [42, 3],
  [62, 3],
  [82, 3],
];
/** An arrow that seems shorter than this share of its length is seen end on, and would point anywhere. */
const END_ON = 0.2;

/** `behind` is where a point appears that lies one pixel's worth back from the target, in space. */
export function arrowOutline([x, y]: Point2, behind: Point2): Point2[] {
  const [dx, dy] = [behind[0] - x, behind[1] - y];
  const seen = Math.hypot(dx, dy);
  if (seen < END_ON) return [];
  return [...SIDE, ...SIDE.map(([back, aside]): Point2 => [back, -aside]).reverse()].map(([back, aside]) => [
    x + (back * dx + aside * dy) / seen,
    y + (back * dy - aside * dx) / seen,
  ]);
}
