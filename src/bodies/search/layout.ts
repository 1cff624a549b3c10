import { type Line, pointAlong } from '../../geometry/line';
import { dot, length, subtract, unit } from '../../geometry/vector';
import type { BodyRef } from '../bodies';
import type { Stations } from '../stations';

/**
 * Stations as the search keeps them: flat, two for each joint, in the order in which the loop passes them. The
 * unit of length is the spacing that centre lines must keep, which makes the search the same at every size.
 */
export type Layout = Float64Array;

/** Two centre lines where they come closest. The distance changes with `stations` at the rates `slopes`. */
export interface Contact {
  readonly distance: number;
  readonly stations: readonly number[];
  readonly slopes: readonly number[];
}

/** Centre lines nearer than this many spacings may touch after the next step, so they are reported. */
export const NEAR = 2.5;

export const jointOf = (station: number): number => station >> 1;

/** The stations at the two ends of a body, as in `bodiesAt`. */
export function endsOf({ kind, index }: BodyRef, joints: number): [number, number] {
  return kind === 'pin' ? [2 * index, 2 * index + 1] : [(2 * (index + joints) - 1) % (2 * joints), 2 * index];
}

export function stationsOf(layout: Layout, unitLength: number): Stations {
  return Array.from({ length: layout.length / 2 }, (_, joint) => [
    unitLength * layout[2 * joint],
    unitLength * layout[2 * joint + 1],
  ]);
}

/** Of all bars and pins together. */
export function layoutLength(axes: readonly Line[], layout: Layout): number {
  let total = 0;
  for (let joint = 0; joint < axes.length; joint++) {
    const next = (joint + 1) % axes.length;
    const bar = subtract(
      pointAlong(axes[next], layout[2 * next]),
      pointAlong(axes[joint], layout[2 * joint + 1]),
    );
    total += length(bar) + Math.abs(layout[2 * joint + 1] - layout[2 * joint]);
  }
  return total;
}

/** The gradient of `layoutLength`, and the lower triangle of its Hessian, row after row. */
export function lengthDerivatives(
  axes: readonly Line[],
  layout: Layout,
): { gradient: number[]; hessian: number[] } {
  const size = layout.length;
  const gradient = new Array<number>(size).fill(0);
  const hessian = new Array<number>(size * size).fill(0);
  for (let joint = 0; joint < axes.length; joint++) {
    const side = Math.sign(layout[2 * joint + 1] - layout[2 * joint]);
    gradient[2 * joint + 1] += side;
    gradient[2 * joint] -= side;

    const [from, to] = endsOf({ kind: 'bar', index: joint }, axes.length);
    const [tail, head] = [axes[jointOf(from)], axes[joint]];
    const bar = subtract(pointAlong(head, layout[to]), pointAlong(tail, layout[from]));
    const [tailCosine, headCosine] = [dot(unit(bar), tail.direction), dot(unit(bar), head.direction)];
    // A bar of no length has a kink, not a curvature.
    const curvature = 1 / Math.max(1, length(bar));
    gradient[from] -= tailCosine;
    gradient[to] += headCosine;
    hessian[from * size + from] = curvature * (1 - tailCosine ** 2);
    hessian[to * size + to] = curvature * (1 - headCosine ** 2);
    hessian[Math.max(from, to) * size + Math.min(from, to)] =
      curvature * (tailCosine * headCosine - dot(tail.direction, head.direction));
  }
  return { gradient, hessian };
}
