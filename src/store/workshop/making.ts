/* Has the workers make what is being looked at, and drops it when it no longer belongs to the design. */
import type { Design } from '../../design/design';
import type { Solved } from '../../design/solution';
import { machineOf } from '../../formats/machine';
import type { ProductName } from '../../formats/workshop/products';
import { useDesign } from '../design';
import { describeError } from '../notices';
import { selectFinal, useResult } from '../result';
import { getSolver } from '../solving/solver';
import { type Made, useWorkshop } from './workshop';

/** What each product is made from, beside the linkage. Undefined where it cannot be made. */
const INPUTS: Record<ProductName, (design: Design, solved: Solved) => readonly unknown[] | undefined> = {
  kit: ({ bodies, workshop }, { build }) => build && [build, bodies?.joints, workshop?.bed],
  spaces: ({ workshop }, { build }) =>
    build?.clearance?.verdict === 'clear'
      ? [build, workshop?.carvingOrder, workshop?.spaceRadius]
      : undefined,
  axodes: () => [],
  play: ({ workshop }, { build }) => [build, workshop?.lengthError, workshop?.angleError],
};

interface Order {
  /** How many views want it. */
  wanted: number;
  inputs?: readonly unknown[];
  job?: AbortController;
}

const orders = new Map<ProductName, Order>();

/** Keeps a product up to date until the returned function is called. */
export function want(name: ProductName): () => void {
  if (orders.size === 0) for (const store of [useResult, useDesign]) store.subscribe(reviewAll);
  const order = orders.get(name) ?? { wanted: 0 };
  orders.set(name, order);
  order.wanted++;
  review(name, order);
  return () => {
    order.wanted--;
  };
}

/** Orders anew all that has failed. */
export function makeAgain(): void {
  for (const [name, order] of orders)
    if (useWorkshop.getState()[name]?.status === 'failed') order.inputs = [];
  reviewAll();
}

function reviewAll(): void {
  for (const [name, order] of orders) review(name, order);
}

function review(name: ProductName, order: Order): void {
  const [{ design }, solved] = [useDesign.getState(), selectFinal(useResult.getState())];
  const own = solved && INPUTS[name](design, solved);
  const inputs = own && [solved.chosen.linkage, ...own];
  if (order.inputs && inputs?.every((input, index) => input === order.inputs?.[index])) return;
  const shelve = (made: Made<unknown> | undefined): void => useWorkshop.setState({ [name]: made });
  if (order.inputs) shelve(undefined);
  order.job?.abort();
  order.inputs = undefined;
  if (!inputs || order.wanted === 0) return;

  order.inputs = inputs;
  const { signal } = (order.job = new AbortController());
  let answered = false;
  function report(made: Made<unknown>): void {
    // Progress comes by another channel than the answer, and can arrive after it.
    if (!signal.aborted && !answered) shelve(made);
    answered ||= made.status !== 'working';
  }
  report({ status: 'working' });
  getSolver()
    .make(name, machineOf(design, solved), signal, (progress) => report({ status: 'working', progress }))
    .then((value) => value && report({ status: 'done', value }))
    .catch((error: unknown) => report({ status: 'failed', message: describeError(error) }));
}
