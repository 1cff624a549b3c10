import { BOLT_SETS, type BoltSize } from './catalogue';
import { BOLT_SIZES, type JointRequest } from './joint-request';

/** What the joints are made of, with all choices settled. Lengths are in the design's units. */
export type Hardware = {
  /** The least radius of a pin that has room for such a joint. It is never less than the bars'. */
  readonly hubRadius: number;
  /** By how much a bore is wider across than what turns in it. */
  readonly fit: number;
  readonly millimetre: number;
} & ({ readonly kind: 'pin' } | { readonly kind: 'bolt' | 'bearing'; readonly size: BoltSize });

/** In millimetres: what a desktop filament printer needs for parts to turn on each other. */
const USUAL_FIT = 0.3;
/** A printed pin's fit stays between these shares of the bar radius, so that it works at any scale. */
const FIT_SHARES = { least: 0.01, most: 0.1 };

/** Without a size, this takes the largest that needs no more room than the bars, or else the smallest. */
export function hardwareFor(
  request: JointRequest | undefined,
  barRadius: number,
  millimetre: number,
): Hardware {
  const { kind = 'pin', size: asked, fit } = request ?? {};
  const usualFit = USUAL_FIT * millimetre;
  if (kind === 'pin') {
    const scaled = Math.max(FIT_SHARES.least * barRadius, Math.min(usualFit, FIT_SHARES.most * barRadius));
    return { kind, hubRadius: barRadius, fit: fit ?? scaled, millimetre };
  }
  const needed = (size: BoltSize): number => hubFor(kind, size) * millimetre;
  const size = asked ?? BOLT_SIZES.findLast((each) => needed(each) <= barRadius) ?? BOLT_SIZES[0];
  const hubRadius = Math.max(barRadius, needed(size));
  return { kind, size, hubRadius, fit: fit ?? Math.max(usualFit, FIT_SHARES.least * hubRadius), millimetre };
}

/** In millimetres, to a tenth: room for the nut's corners and the bearing, with a wall that grows with them. */
function hubFor(kind: 'bolt' | 'bearing', size: BoltSize): number {
  const { nut, bearing } = BOLT_SETS[size];
  const inside = Math.max(nut[0] / Math.sqrt(3), kind === 'bearing' ? bearing[1] / 2 : 0);
  return Math.ceil(10 * (inside + Math.max(1.25, 0.42 * inside))) / 10;
}
