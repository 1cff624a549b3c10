/* What else could do for poses or points. These take longer than the answer itself, and so come after it. */
import { relay, type Stepwise } from '../../math/stepwise';
import { chainProblem } from '../chain/problem';
import { searchChains } from '../chain/search';
import { searchFits } from '../fit/search';
import type { Candidate } from '../solution';
import { isFit } from './candidates';
import { refusalOf } from './refusal';
import { spanOf, targetsOf, type TargetsTask } from './task';

/** A linkage within this speed ratio and this many spans across gains little from more links. */
const GOOD_ENOUGH = { speedRatio: 5, across: 4 };

/** How many of each other sort are shown. */
const SHOWN = 2;

/** Exact linkages beside fitted ones, fitted loops beside a scissor, and more links beside a large or whipping machine. */
export function* alternativesTo(task: TargetsTask, best: Candidate): Stepwise<Candidate[]> {
  if (isFit(task) && best.kind === 'loop' && best.fit) {
    const exact = { ...task, method: undefined };
    return refusalOf(exact) ? [] : (yield* searchChains(chainProblem(exact), 'full')).slice(0, SHOWN);
  }
  const span = spanOf(targetsOf(task));
  const excess = ({ figures: { speedRatio, across } }: Candidate): number =>
    Math.max(speedRatio / GOOD_ENOUGH.speedRatio, across / span / GOOD_ENOUGH.across);
  const longer =
    excess(best) > 1 ? yield* searchChains(chainProblem(task), 'full', best.linkage.links.length) : [];
  const better = longer.filter((candidate) => excess(candidate) < excess(best)).slice(0, 1);
  const fits =
    task.kind === 'poses' && best.kind === 'scissor' && task.poses.length > 3
      ? yield* relay(searchFits(task, 'full'), () => undefined)
      : [];
  return [...better, ...fits.slice(0, SHOWN)];
}
