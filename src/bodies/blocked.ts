import type { Linkage } from '../linkage/linkage';
import type { BodyRef, Solid } from './bodies';
import type { Build } from './build';
import type { Approach, Clearance } from './clearance';
import { isFixture } from './pairs';
import { proveClearance } from './prove';

/**
 * Where the solids hit each other, as when the object dips into the floor: no bars can mend that. The indices in
 * the pair are those of `solids`.
 */
export function blockedAnyway(linkage: Linkage, solids: readonly Solid[]): Approach | undefined {
  if (solids.length < 2) return undefined;
  const { verdict, tightest } = proveClearance(linkage, { bars: [], pins: [], solids });
  return verdict === 'collides' ? tightest : undefined;
}

/** A drive angle, and the bars or pins that are short of room there. */
export interface Pinch {
  readonly angle: number;
  readonly capsules: readonly BodyRef[];
}

/**
 * Where bars or pins are not proved to keep the running gap. How closely the object passes its surroundings is not
 * up to them, so where that is what falls short they are proved against each alone.
 */
export function pinchIn(linkage: Linkage, { bodies, clearance }: Build, gap: number): Pinch | undefined {
  const fallsShort = ({ verdict, lowerBound }: Clearance): boolean => verdict !== 'clear' || lowerBound < gap;
  if (!fallsShort(clearance)) return undefined;
  const { solids = [] } = bodies;
  const proofs =
    clearance.tightest.pair[0].kind === 'solid'
      ? [solids.filter(isFixture), solids.filter((solid) => !isFixture(solid))].map((some) =>
          proveClearance(linkage, { ...bodies, solids: some }),
        )
      : [clearance];
  const tightest = proofs.find(fallsShort)?.tightest;
  return (
    tightest && { angle: tightest.angle, capsules: tightest.pair.filter(({ kind }) => kind !== 'solid') }
  );
}
