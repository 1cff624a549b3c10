import type { Solid } from '../../bodies/bodies';
import type { PlacedLinkage } from './placed';

/** Whether one of the solids that `matches` is in a collision at this moment. */
export function isStruck(placed: PlacedLinkage | undefined, matches: (solid: Solid) => boolean): boolean {
  const solids = placed?.build?.bodies.solids;
  if (!solids) return false;
  return (placed.build.clearance?.collisions ?? []).some(
    ({ pair, from, to }) =>
      from <= placed.angle &&
      placed.angle <= to &&
      pair.some(({ kind, index }) => kind === 'solid' && matches(solids[index])),
  );
}
