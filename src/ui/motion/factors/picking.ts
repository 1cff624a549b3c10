/* What picking a chain does to the choice. */
import type { FactorsChoice, PickedChain } from '../../../design/motion/choice';
import type { FactorsReport } from '../../../design/motion/mechanisms/report';
import type { RootOrder } from '../../../motion/root-orders';
import { chooseFactors } from '../../../store/edits/choices';

/** How far the second of two chains of one order starts from the first, in each parameter of their family. */
const APART = 0.75;

export function pickChains({ roots }: FactorsReport, chains: readonly PickedChain[], whole?: boolean): void {
  chooseFactors({ kind: 'factors', roots, chains, whole: whole || undefined });
}

/** The chain of this order that goes with `first`: from the same cube if it can, else another of the family. */
export function secondChain(
  { parameters }: FactorsReport,
  first: PickedChain,
  order: RootOrder,
): PickedChain {
  if (order.join() !== first.order.join() || parameters.length === 0) return { order, shifts: first.shifts };
  const places = parameters.map(({ place }) => place);
  const shifts = Array.from(
    { length: Math.max(...places) + 1 },
    (_, place) =>
      (first.shifts?.[place] ?? 0) + (places.includes(place) ? APART / (1 + places.indexOf(place)) : 0),
  );
  return { order, shifts };
}

/** A chain that stands alone is closed to a loop. Otherwise the new one stands alone. */
export function pickNext(report: FactorsReport, choice: FactorsChoice | undefined, order: RootOrder): void {
  const first = choice?.chains[0];
  const closes = first && choice.chains.length === 1;
  if (closes && report.parameters.length === 0 && order.join() === first.order.join()) return;
  const chains = closes ? [first, secondChain(report, first, order)] : [{ order, shifts: first?.shifts }];
  pickChains(report, chains, choice?.whole);
}
