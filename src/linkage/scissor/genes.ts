/* A scissor's free choices as a list of numbers of order one, for the search to vary. */
import { type Complex, mostCentral } from '../../math/complex';
import { DIRECT } from '../gearing';
import type { Layout } from '../../geometry/layout';
import { advance, basisAcross, scale, tilt } from '../../geometry/vector';
import type { ChainFamily, OpenChain } from '../../motion/open-chain';
import type { Seed } from './flips';
import { confine, seatInLayout } from './seating';

/** The seed's genes come first: two for its norm root, three for its place and two for its direction. */
export const SEED_GENES = 7;

export interface Genome {
  /** These two cannot be changed by small steps. `sense` says whether the seed turns with the chain's joint. */
  readonly rung: number;
  readonly sense: 1 | -1;
  /** The seed's, then the chain family's choices. */
  readonly genes: readonly number[];
}

export interface ScissorPlan {
  readonly choices: readonly number[];
  readonly chain: OpenChain;
  readonly seed: Seed;
}

/** Most steps of a search change the seed alone, and come back to one of the last few chains. */
const REMEMBERED_CHAINS = 4;

export function planner(family: ChainFamily, layout: Layout): (genome: Genome) => ScissorPlan | undefined {
  let recent: { choices: readonly number[]; chain: OpenChain | undefined; centre: Complex }[] = [];
  function recall(choices: readonly number[]): (typeof recent)[number] {
    const chain = family.chainAt(choices);
    return { choices, chain, centre: chain ? mostCentral(chain.rotations.map(({ root }) => root)) : DIRECT };
  }
  return (genome) => {
    const choices = genome.genes.slice(SEED_GENES);
    const known = recent.find((entry) => entry.choices.every((value, index) => value === choices[index]));
    const entry = known ?? recall(choices);
    recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, REMEMBERED_CHAINS);
    return (
      entry.chain && { choices, chain: entry.chain, seed: seedOf(genome, entry.chain, layout, entry.centre) }
    );
  };
}

/** The seed is set off from the joint next to it and from the `centre` of the norm roots, so it moves with the chain. */
function seedOf(
  { rung, sense, genes }: Genome,
  { rotations, tool }: OpenChain,
  layout: Layout,
  centre: Complex,
): Seed {
  const [lean, stretch, across, up, along, ...tilts] = genes;
  const neighbour = rotations[Math.min(rung, rotations.length - 1)];
  const [axis] = seatInLayout(layout, [neighbour.axis], [], tool.position);
  const [first, second] = basisAcross(axis.direction);
  const point = advance(advance(advance(axis.point, first, across), second, up), axis.direction, along);
  const direction = scale(tilt(axis.direction, tilts[0], tilts[1]), sense);
  const line = confine(layout, { point, direction });
  const [re, im] = centre;
  const gain = Math.exp(stretch);
  return {
    rung,
    axis: layout.kind === 'spatial' ? line : seatInLayout(layout, [line], [], tool.position)[0],
    root: [re + 2 * im * gain * Math.sinh(2 * lean), im * gain * gain],
  };
}
