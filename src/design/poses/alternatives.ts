/* What else could do for poses or points. These take longer than the answer itself, and so come after it. */
import { relay, type Stepwise } from '../../math/stepwise';
import { chainProblem } from '../chain/problem';
import { searchChains } from '../chain/search';
import { searchFits } from '../fit/search';
import type { Candidate } from '../solution';
import { isFit } from './candidates';
import { refusalOf } from './refusal';
import type { TargetsTask } from './task';

/** A linkage whose joints stay within this speed ratio gains little from more links. */
const EVEN_ENOUGH = 5;

/** How many of each other sort are shown. */
const SHOWN = 2;

/** Exact linkages beside fitted ones, fitted loops beside a scissor, and more links beside joints that whip round. */
export function* alternativesTo(task: TargetsTask, best: Candidate): Stepwise<Candidate[]> {
  if (isFit(task) && best.kind === 'loop' && best.fit) {
    const exact = { ...task, method: undefined };
    return refusalOf(exact) ? [] : (yield* searchChains(chainProblem(exact), 'full')).slice(0, SHOWN);
  }
  const { speedRatio } = best.figures;
  const longer =
    speedRatio > EVEN_ENOUGH
      ? yield* searchChains(chainProblem(task), 'full', best.linkage.links.length)
      : [];
  const evener = longer.filter(({ figures }) => figures.speedRatio < speedRatio).slice(0, 1);
  const fits =
    task.kind === 'poses' && best.kind === 'scissor' && task.poses.length > 3
      ? yield* relay(searchFits(task, 'full'), () => undefined)
      : [];
  return [...evener, ...fits.slice(0, SHOWN)];
}
