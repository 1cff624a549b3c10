/* All factorizations of a motion, as a family for a search to vary. */
import { add } from '../../geometry/vector';
import type { Chain } from '../motion-polynomial';
import type { ChainFamily, OpenChain } from '../open-chain';
import type { Factoring } from './cube/factoring';

/** Up to this many joints, a search soon has met every order that it cares for, and then pays nothing. */
const FEW_JOINTS = 4;

/** The joints are sorted by their choices plus their places times this, so that small changes can swap two. */
const ORDER_SPACING = 0.2;

/** The choices shift the factorizer's own free vectors, and then reorder its generic joints. */
export function familyOf(
  factorizer: Factoring['factorizer'],
  realise: (chain: Chain) => OpenChain | undefined,
): ChainFamily {
  const { choices: base, chain } = factorizer;
  const shifts = 3 * base.vectors.length;
  const keys = new Set(base.order).size > 1 ? base.order.length : 0;
  const byOrder = new Map<string, OpenChain | undefined>();
  return {
    freedom: shifts + keys,
    effort: shifts === 0 && chain.length <= FEW_JOINTS ? 1 : factorizer.effort,
    chainAt: (values) => {
      const keyOf = (place: number): number => ORDER_SPACING * place + (values[shifts + place] ?? 0);
      const order = [...base.order.keys()]
        .sort((a, b) => keyOf(a) - keyOf(b))
        .map((place) => base.order[place]);
      const name = order.join();
      if (byOrder.has(name)) return byOrder.get(name);

      const vectors = base.vectors.map((vector, k) =>
        add(vector, [values[3 * k], values[3 * k + 1], values[3 * k + 2]]),
      );
      const found = factorizer.chainAt({ ...base, vectors, order });
      const open = found && realise(found);
      if (shifts === 0) byOrder.set(name, open);
      return open;
    },
  };
}
