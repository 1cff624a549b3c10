/* What brackets and bent bars have in common: a route through a link's view of the sweeps, as bars. */
import type { Vec3 } from '../../geometry/vector';
import type { Capsule } from '../bodies';

/** Routes keep this share of the bar radius more than the running gap, since the sweeps are only sampled. */
const SAMPLING_MARGIN = 0.05;

export interface BarRequest {
  readonly barRadius: number;
  readonly gap: number;
}

/** How far a route's centre line is to keep from all surfaces. */
export const roomFor = ({ barRadius, gap }: BarRequest): number => (1 + SAMPLING_MARGIN) * barRadius + gap;

export function barsAlong(points: readonly Vec3[], link: number, radius: number): Capsule[] {
  return points.slice(1).map((to, index) => ({ from: points[index], to, radius, link }));
}
