/* What a leg does to the platform once its actuator is locked (Hayes, Zsombor-Murray and Chen, 2004). */
import {
  across,
  along,
  apart,
  leftOf,
  minus,
  norm,
  plus,
  type Point,
  scaled,
  times,
  towards,
} from '../../../../four-bar/dyads/plane';

export interface Hold<Value = number> {
  /**
   * - `circle`: `moving` stays at the distance `measure` from `fixed`.
   * - `rail`: `moving` stays on the base's line through `fixed`, whose heading is `measure`.
   * - `slot`: `fixed` stays on the platform's line through `moving`, whose heading there is `measure`.
   * - `angle`: the platform is turned by `measure`, and the points play no part.
   */
  readonly kind: 'circle' | 'rail' | 'slot' | 'angle';
  /** In the base's frame. */
  readonly fixed: readonly [Value, Value];
  /** In the platform's frame. */
  readonly moving: readonly [Value, Value];
  readonly measure: Value;
}

/** Where a hold lets the platform's origin be at one angle: a circle about `centre`, or a line through it. */
export type Locus =
  | { readonly centre: Point; readonly radius: number; readonly normal?: undefined }
  | { readonly centre: Point; readonly normal: Point };

/** Lengths and sines this small are rounding, once the holds are scaled to size 1. */
export const ROUNDING = 1e-13;

export function locusOf({ kind, fixed, moving, measure }: Hold, angle: number): Locus {
  const centre = minus(fixed, times(towards(angle), moving));
  if (kind === 'circle') return { centre, radius: Math.abs(measure) };
  return { centre, normal: leftOf(towards(kind === 'slot' ? measure + angle : measure)) };
}

/** The signed distance from the locus. */
export const missOf = (locus: Locus, point: Point): number =>
  locus.normal ? along(locus.normal, minus(point, locus.centre)) : apart(point, locus.centre) - locus.radius;

/** Where two loci cross, or else come nearest. Parallel lines and concentric circles give nothing. */
export function crossings(first: Locus, second: Locus): Point[] {
  if (first.normal && second.normal) {
    const sine = across(first.normal, second.normal);
    if (Math.abs(sine) <= ROUNDING) return [];
    return [plus(first.centre, scaled(leftOf(first.normal), -missOf(second, first.centre) / sine))];
  }
  if (first.normal) return crossings(second, first);
  if (second.normal) return chord(first.centre, first.radius, second.normal, -missOf(second, first.centre));
  // The chord is better conditioned in the smaller circle.
  if (second.radius < first.radius) return crossings(second, first);
  const between = minus(second.centre, first.centre);
  const gap = norm(between);
  if (gap <= ROUNDING) return first.radius === 0 ? [first.centre] : [];
  const offset = ((gap - second.radius) * (gap + second.radius) + first.radius ** 2) / (2 * gap);
  return chord(first.centre, first.radius, scaled(between, 1 / gap), offset);
}

/** The ends of a chord. A tangent gives its foot, which the square root of a rounding error would blur. */
function chord(centre: Point, radius: number, normal: Point, offset: number): Point[] {
  const foot = plus(centre, scaled(normal, offset));
  const depth = radius - Math.abs(offset);
  if (depth <= ROUNDING / 10) return [foot];
  const half = scaled(leftOf(normal), Math.sqrt(depth * (radius + Math.abs(offset))));
  return [plus(foot, half), minus(foot, half)];
}

export function coincide(first: Locus, second: Locus): boolean {
  if (first.normal && second.normal)
    return Math.abs(across(first.normal, second.normal)) + Math.abs(missOf(first, second.centre)) <= ROUNDING;
  if (first.normal || second.normal) return false;
  return apart(first.centre, second.centre) + Math.abs(first.radius - second.radius) <= ROUNDING;
}

export const pairsOf = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((first, i) => items.slice(i + 1).map((second): [Item, Item] => [first, second]));
