/* A scissor's construction in steps, for showing: the motion alone, the open chain, then cell after cell. */
import type { Linkage } from '../linkage';
import { chainJointId, railJointId, rungId } from './assemble';

export interface ConstructionStep {
  readonly title: string;
  /** Indices of the joints that this step adds to those of the steps before it. */
  readonly joints: readonly number[];
}

/** The cells grow from the seed towards the tool, and then from the seed towards the ground. */
export function constructionSteps(
  scissor: Linkage,
  cells: number,
  seedRung: number | undefined,
): ConstructionStep[] {
  const indices = new Map(scissor.joints.map(({ id }, index) => [id, index]));
  const step = (title: string, ids: string[]): ConstructionStep => ({
    title,
    joints: ids.flatMap((id) => indices.get(id) ?? []),
  });
  const all = [...Array(cells).keys()];
  const start = [step('The motion', []), step('The open chain', all.map(chainJointId))];
  if (seedRung === undefined) return start;

  const order = [...all.slice(seedRung), ...all.slice(0, seedRung).reverse()];
  const growth = order.map((cell, count) => {
    const rungs = [...(count === 0 ? [seedRung] : []), cell < seedRung ? cell : cell + 1];
    return step(`Cell ${count + 1} of ${cells}`, [railJointId(cell), ...rungs.map(rungId)]);
  });
  return [...start, ...growth];
}
