import type { Linkage } from '../../linkage/linkage';
import type { Stepwise } from '../../math/stepwise';
import { blockedAnyway } from '../blocked';
import type { Bodies } from '../bodies';
import type { Build, BuildRequest, Lack } from '../build';
import { hubsOf } from '../hubs/hubs';
import { Attempt } from './attempt';
import { reachTool } from './reach-tool';
import { taskFor } from './draft/task';

/** Where a radius fails, this share of it is tried first. If that fails too, thickness is not the trouble. */
const THINNEST = 1 / 8;
/** After that, the range between the thickest success and the thinnest failure is halved this often... */
const HALVINGS = 3;
/** ...but no try begins once this many distances have been measured in all. */
const WORK_TO_GIVE_UP = 35_000_000;

/**
 * Bars and pins for a spherical or spatial scissor, bent where they must be and proved to keep the running gap. It
 * yields the first that it proves. If it finds none, it returns its least bad attempt with the proof's verdict, and
 * a thinner radius that does succeed. Other linkages start from straight bars, and succeed less often.
 */
export function* searchBent(linkage: Linkage, request: BuildRequest): Stepwise<Build, Bodies> {
  const task = taskFor(linkage, request);
  const attempt = new Attempt(task, request.seed);
  const found = yield* attempt.find();
  if (!found.proved) {
    const leastBad = attempt.build(found.draft);
    yield leastBad.bodies;
    if (blockedAnyway(linkage, task.solids)) return leastBad;
    const thickest = yield* thickestClear(linkage, request, attempt.site.work);
    return thickest === undefined ? leastBad : { ...leastBad, thickest };
  }

  yield found.proved.bodies;
  const polished = yield* attempt.polish(found.draft);
  const build = polished.proved ?? found.proved;
  const reaching = found.draft.arms.some(({ role }) => role === 'tool')
    ? build
    : yield* reachTool(task, build);
  const lacks: Lack[] = reaching ? [] : ['tool'];
  if (hubsOf(linkage, build.bodies, linkage.drive).length > 2) lacks.push('ground');
  return { ...(reaching ?? build), ...(lacks.length > 0 && { lacks }) };
}

/** Each try is just what a request for that radius would begin with, so such a request succeeds. */
function* thickestClear(
  linkage: Linkage,
  request: BuildRequest,
  spent: number,
): Stepwise<number | undefined> {
  let [clear, failed, work]: [number | undefined, number, number] = [undefined, request.barRadius, spent];
  for (let round = 0; round <= HALVINGS && work < WORK_TO_GIVE_UP; round++) {
    const barRadius = toTwoDigits(clear === undefined ? THINNEST * failed : Math.sqrt(clear * failed));
    const attempt = new Attempt(taskFor(linkage, { ...request, barRadius }), request.seed);
    if ((yield* attempt.find()).proved) clear = barRadius;
    else if (clear === undefined) return undefined;
    else failed = barRadius;
    work += attempt.site.work;
  }
  return clear;
}

/** Rounded down. */
function toTwoDigits(length: number): number {
  const power = Math.floor(Math.log10(length)) - 1;
  return Number(`${Math.floor(length / 10 ** power)}e${power}`);
}
