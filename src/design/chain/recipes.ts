/* Which chains to look for, and in what order. */
import { GENERAL } from '../../linkage/chain/forms';
import { isPointGoal } from '../../linkage/chain/goal';
import type { ChainForm } from '../../linkage/chain/moves';
import type { ChainProblem } from './problem';

export interface Recipe {
  readonly form: ChainForm;
  /** Of the open chain. */
  readonly joints: number;
  /** Whether a second factorization closes the chain to one loop. Otherwise a scissor is built on it. */
  readonly loop: boolean;
}

/** How many joints beyond the fewest are tried before giving up. */
const SPARE_JOINTS = 6;

export function linksOf({ joints, loop }: Recipe): number {
  return loop || joints === 1 ? 2 * joints : 2 * joints + 2;
}

/**
 * By rising links. A special set gets chains of its form, and a loop where one exists; general chains are its last
 * resort, since they would tip a level tray or leave a plane between the targets.
 */
export function recipesFor(problem: ChainProblem): Recipe[] {
  const { special } = problem;
  const scissors = (form: ChainForm): Recipe[] => {
    const fewest = Math.max(2, fewestJoints(problem, form));
    const sizes = Array.from({ length: SPARE_JOINTS + 1 }, (_, spare) => fewest + spare);
    return sizes
      .filter((joints) => !form.level || joints % 2 === 0)
      .map((joints) => ({ form, joints, loop: false }));
  };
  const loops = [2, 3]
    .filter((joints) => joints >= fewestJoints(problem, GENERAL))
    .map((joints) => ({ form: GENERAL, joints, loop: true }));
  // Any number of targets may lie on one circle.
  const circles =
    special?.layout.kind === 'planar' ? [{ form: special, joints: special.level ? 2 : 1, loop: false }] : [];
  const own = scissors(special ?? GENERAL).filter(({ joints }) => joints !== circles.at(0)?.joints);
  const first = [...circles, ...own, ...loops].sort((a, b) => linksOf(a) - linksOf(b));
  return special ? [...first, ...scissors(GENERAL)] : first;
}

/** What interpolation needs. Shorter chains can exist, but their joints whip round. */
function fewestJoints({ goal }: ChainProblem, { layout, level }: ChainForm): number {
  const others = goal.targets.length - 1;
  if (isPointGoal(goal) || level) return Math.ceil(others / 2) * (level ? 2 : 1);
  if (layout.kind !== 'spatial') return Math.ceil((3 * others) / 4);
  return others + (others % 2);
}
