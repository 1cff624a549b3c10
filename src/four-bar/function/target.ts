/* What a function generator is asked to do. */
import { type Angle, angleOf } from './closure';

/** Angles are prescribed, and errors told, as they are or as tangents of their halves. */
export type Measure = 'angle' | 'tangent';

/** An input and its output, in the target's measure. */
export type Pair = readonly [input: number, output: number];

export type Target = { readonly measure: Measure } & (
  | /** In the order of the input's travel, which is one turn at most. */ { readonly pairs: readonly Pair[] }
  | { readonly from: number; readonly to: number; readonly outputAt: (input: number) => number }
);

export interface Sample {
  readonly pair: Pair;
  readonly input: Angle;
  readonly output: Angle;
  /** Its share of a mean over the target. */
  readonly weight: number;
}

export const radiansOf = (measure: Measure, value: number): number =>
  measure === 'angle' ? value : 2 * Math.atan(value);

export function sampleOf(measure: Measure, pair: Pair, weight: number): Sample {
  const [input, output] = pair.map((value) => angleOf(radiansOf(measure, value)));
  return { pair, input, output, weight };
}

/** The pairs; or a function at the ends of an even number of `steps`, weighted by Simpson's rule. */
export function samplesOf(target: Target, steps: number): Sample[] {
  const { measure } = target;
  if ('pairs' in target) return target.pairs.map((pair) => sampleOf(measure, pair, 1 / target.pairs.length));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const input = inputWithin(target, step / steps);
    const weight = step === 0 || step === steps ? 1 : 2 + 2 * (step % 2);
    return sampleOf(measure, [input, target.outputAt(input)], weight / (3 * steps));
  });
}

export function endsOf(target: Target): readonly [from: number, to: number] {
  return 'pairs' in target
    ? [target.pairs[0][0], target.pairs[target.pairs.length - 1][0]]
    : [target.from, target.to];
}

/** The input at a `share` of its travel. It is exact at both ends, beyond which a function may have no value. */
export function inputWithin(target: Target, share: number): number {
  const [from, to] = endsOf(target);
  return share >= 1 ? to : from + share * (to - from);
}

/** The input's first and last angle. */
export function travelOf(target: Target): readonly [from: number, to: number] {
  const [from, to] = endsOf(target);
  return [radiansOf(target.measure, from), radiansOf(target.measure, to)];
}
