/*
 * A layering is a list of plates in the order of their heights. That says all: wherever plates share a spot, an
 * upright runs from the first of them to the last. It is a pin at a hinge, and elsewhere a post.
 */
import type { Point2 } from '../../../geometry/solid/shape';

/** A point of the plan that moves with a link. A hinge has one spot for both of its links. */
export interface Spot {
  readonly id: number;
  readonly link: number;
  readonly at: Point2;
  readonly joint?: number;
}

/** The arms of one link in one layer. */
export interface Plate {
  readonly id: number;
  readonly link: number;
  readonly spots: readonly Spot[];
  /** The shortest tree on the spots. A lone spot has one arm of no length. */
  readonly arms: readonly (readonly [Spot, Spot])[];
  /** Marks the pen's tip or the moved object: a disc that is this much wider in radius than a bar. */
  readonly load?: number;
}

export type Stack = readonly Plate[];

/** The first and the last place in a stack of the plates that hold a spot. */
export type Span = readonly [low: number, high: number];

export function spanOf(stack: Stack, spot: Spot): Span {
  const holds = ({ spots }: Plate): boolean => spots.includes(spot);
  return [stack.findIndex(holds), stack.findLastIndex(holds)];
}

export function spansOf(stack: Stack): Map<Spot, Span> {
  const spans = new Map<Spot, Span>();
  stack.forEach(({ spots }, place) => {
    for (const spot of spots) spans.set(spot, [spans.get(spot)?.[0] ?? place, place]);
  });
  return spans;
}

export const isLoad = ({ load }: Plate): boolean => load !== undefined;
