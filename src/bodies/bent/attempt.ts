/* One try at one radius: a start, pulled clear of whatever it meets, and put to the proof. */
import { type Random, seededRandom } from '../../math/random';
import type { Stepwise } from '../../math/stepwise';
import { pinchIn } from '../blocked';
import { type Build, buildOf } from '../build';
import { crowdedJoints } from '../hubs/hubs';
import { bodiesOf } from './arm';
import { type Draft, draftOf } from './draft';
import { ladderOf } from './ladder';
import { nest } from './nest';
import { plainArms } from './plain';
import { Site } from './site';
import type { Task } from './task';
import { tighten } from './tighten';

/** Work is counted in distances measured: this much to nest each link, up to a limit. */
const WORK_PER_LINK = 600_000;
const MOST_WORK = 25_000_000;
/** Each round of mending, and the last polish, get these shares of that again. */
const MENDING = 0.2;
const POLISH = 0.3;
const MENDING_ROUNDS = 3;

export interface Outcome {
  readonly draft: Draft;
  readonly build: Build;
  /** Whether the bars and pins are proved to keep the running gap. */
  readonly proved: boolean;
}

export class Attempt {
  readonly site: Site;
  private readonly random: Random;
  private readonly work: number;

  constructor(task: Task, seed: number = 1) {
    this.site = new Site(task);
    this.random = seededRandom(seed);
    this.work = Math.min(MOST_WORK, WORK_PER_LINK * task.linkage.links.length);
  }

  /** The tool's arm is given up if that is all that stands in the way. */
  *find(): Stepwise<Outcome> {
    const outcome = yield* this.mend(yield* this.start());
    const { arms } = outcome.draft;
    const rest = arms.filter(({ role }) => role !== 'tool');
    const standsAlone = rest.some(({ link }) => link === this.site.linkage.tool.link);
    if (outcome.proved || rest.length === arms.length || !standsAlone) return outcome;
    const without = draftOf(this.site, rest);
    return without.clashes.length === 0 ? yield* this.mend(without) : outcome;
  }

  /** Shortens all arms together. What was proved is kept unless the shorter bodies are proved too. */
  *polish(found: Outcome): Stepwise<Outcome> {
    const shorter = yield* tighten(this.site, found.draft, POLISH * this.work, this.random);
    const outcome = yield* this.mend(shorter);
    return outcome.proved ? outcome : found;
  }

  private *start(): Stepwise<Draft> {
    const { site } = this;
    const { linkage, solids, goal, centre } = site.task;
    const tip = goal.nearest(centre);
    const point = site.rod('bar', tip, tip, [linkage.tool.link], []);
    const withTool = solids.every((_, solid) => site.intrusion(point, solid) === 0);
    const ladder = ladderOf(linkage);
    if (ladder) {
      const { inner, outer } = ladder[0].below;
      const isInnermost = [inner, outer].includes(linkage.tool.link);
      const nested = yield* nest(site, ladder, withTool && isInnermost, this.work, this.random);
      if (nested) return nested;
    }
    return draftOf(site, plainArms(site, withTool));
  }

  /** Where the proof finds a spot that the samples missed, they learn of it and the draft is mended. */
  private *mend(start: Draft): Stepwise<Outcome> {
    const { site } = this;
    const { linkage, radius, gap, solids } = site.task;
    let draft = start;
    for (let round = 1; ; round++) {
      if (draft.clashes.length > 0) draft = yield* tighten(site, draft, MENDING * this.work, this.random);
      if (draft.clashes.length > 0 && round < MENDING_ROUNDS) continue;
      yield;
      const build = buildOf(linkage, bodiesOf(linkage, draft.arms, radius, solids));
      const pinch = pinchIn(linkage, build, gap);
      const proved = !pinch && crowdedJoints(linkage, build.bodies).length === 0;
      if (!pinch || round === MENDING_ROUNDS) return { draft, build, proved };
      site.watch(pinch.angle);
      draft = draftOf(site, draft.arms);
    }
  }
}
