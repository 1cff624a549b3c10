/* Simulated annealing of a draft. A move may jump a bar across others, since only where it lands is checked. */
import type { Random } from '../../../math/random';
import type { Stepwise } from '../../../math/stepwise';
import type { Arm } from './arm';
import { amend, type Draft } from './draft';
import { propose } from './moves';
import type { Site } from './site';

const WORK_OF_A_PROPOSAL = 20;
const WORK_BETWEEN_PAUSES = 80_000;
/** At first a move may add about this share of an arm's mean price. By the end it may add nothing. */
const HEAT = 0.05;

/** The best draft met within `work`. Only the arms from `firstArm` on are started from. */
export function* tighten(
  site: Site,
  start: Draft,
  work: number,
  random: Random,
  firstArm: number = 0,
): Stepwise<Draft> {
  const end = site.work + work;
  let [draft, best] = [start, start];
  let pauseAt = site.work;
  while (site.work < end) {
    if (site.work >= pauseAt) {
      pauseAt = site.work + WORK_BETWEEN_PAUSES;
      yield;
    }
    site.charge(WORK_OF_A_PROPOSAL);
    const arm = pickArm(draft, firstArm, random);
    const arms = arm.role === 'stay' ? undefined : propose(site, draft.arms, arm, random);
    if (!arms) continue;
    const heat = (HEAT * (draft.price / draft.arms.length) * (end - site.work)) / work;
    const next = amend(site, draft, arms, draft.cost - heat * Math.log(1 - random()));
    // Grazing a solid can be cheaper than going round it, but no saving is worth a clash.
    if (next && (isClear(next) || !isClear(draft))) draft = next;
    if (isClear(draft) === isClear(best) ? draft.cost < best.cost : isClear(draft)) best = draft;
  }
  return best;
}

const isClear = ({ clashes }: Draft): boolean => clashes.length === 0;

/** While there are clashes, every other pick is an arm that has a part in one. */
function pickArm({ arms, bars, clashes }: Draft, firstArm: number, random: Random): Arm {
  const any = arms[firstArm + Math.floor(random() * (arms.length - firstArm))];
  if (clashes.length === 0 || random() < 0.5) return any;
  const { rod, other = rod } = clashes[Math.floor(random() * clashes.length)];
  const culprit = random() < 0.5 ? rod : other;
  const holds = (arm: Arm, index: number): boolean =>
    culprit.kind === 'pin' ? arm.joints.includes(culprit.joints[0]) : bars[index].includes(culprit);
  return arms.find(holds) ?? any;
}
