import { composePoses, moveLine } from '../../geometry/pose';
import { withinTurn } from '../../math/angle';
import type { Complex } from '../../math/complex';
import { GENERAL } from '../chain/forms';
import { applyMoves } from '../chain/moves';
import { linkDisplacements, type TimedChain } from '../chain/timed-chain';

/** The same cycle, begun at another item. */
export const startingAt = <Item>(items: readonly Item[], first: number): Item[] => [
  ...items.slice(first),
  ...items.slice(0, first),
];

/** The same motion with its home at another of its phases, which becomes the first. */
export function rehome(chain: TimedChain, first: number): TimedChain {
  if (first === 0) return chain;
  const home = chain.phases[first];
  const links = linkDisplacements(chain, home);
  const rotations = chain.rotations.map(({ axis, root }, joint) => ({
    axis: moveLine(links[joint], axis),
    root: rootFrom(home, root),
  }));
  const tool = composePoses(links[rotations.length], chain.tool);
  return {
    // No move at all still slides each axis's point to where it is nearest to the origin.
    ...applyMoves({ rotations, tool }, GENERAL, [], []),
    phases: startingAt(chain.phases, first).map((phase) => withinTurn(phase - home)),
  };
}

/** Counting phases from `home` takes t to (t cos + sin) / (cos - t sin), of half that angle. */
export function rootFrom(home: number, [re, im]: Complex): Complex {
  const [cosine, sine] = [Math.cos(home / 2), Math.sin(home / 2)];
  const norm = (cosine - re * sine) ** 2 + (im * sine) ** 2;
  return [((re * cosine + sine) * (cosine - re * sine) - im * im * cosine * sine) / norm, im / norm];
}
