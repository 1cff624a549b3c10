import { relay, type Stepwise } from '../../math/stepwise';
import type { Robot } from '../model/robot';
import { type ChoiceSetting, isRefusal, type Refusal, type TextSetting } from '../model/setting';
import type { Question, Report, Study } from '../model/study';
import { readPose } from '../paths/reading/read';
import { planPath } from './plan';
import { askForGoal, assemblyOffers, wayReport, withoutPath } from './report';

export const GOAL: TextSetting = {
  kind: 'text',
  name: 'goal',
  label: 'Goal',
  initial: '',
  takesPose: 'instead',
};

export const VIEW: ChoiceSetting = {
  kind: 'choice',
  name: 'view',
  label: 'Show',
  initial: 'machine',
  choices: [
    { value: 'machine', label: 'The machine' },
    { value: 'joints', label: 'The joint space' },
  ],
};

const searching = (progress: number): Report => ({
  facts: [{ label: 'Path', value: 'Being sought' }],
  certainty: { level: 'undecided', because: 'The search is under way.' },
  progress,
});

function* plan(
  robot: Robot,
  { configuration: start, words, numbers }: Question,
): Stepwise<Report | Refusal, Report> {
  const offers = assemblyOffers(robot, start, 'plan');
  if (words.goal.trim() === '') return askForGoal(offers);
  const goal = readPose(words.goal, robot.modes[start.mode].pose, GOAL.name);
  if (isRefusal(goal)) return goal;
  const errand = { start, goal, keepsLimits: words.limits === 'keep', mostPoses: numbers.poses };
  const found = yield* relay(planPath(robot, errand), searching);
  const report =
    found.outcome === 'found' ? yield* wayReport(robot, start, found, words.view) : withoutPath(found);
  return { ...report, offers: [...(report.offers ?? []), ...offers] };
}

export const planStudy = (robot: Robot): Study => ({
  id: 'plan',
  name: 'Plan a path',
  summary:
    'Finds a way from the pose on screen to a goal, in the same working mode, and proves it free of singularities. ' +
    'The goal may be another assembly of the same inputs.',
  topic: 'Paths',
  settings: [
    GOAL,
    {
      kind: 'choice',
      name: 'limits',
      label: 'Joint limits',
      initial: 'keep',
      choices: [
        { value: 'keep', label: 'Keep within them' },
        { value: 'ignore', label: 'Ignore them' },
      ],
    },
    VIEW,
    {
      kind: 'number',
      quantity: 'number',
      name: 'poses',
      label: 'Most poses to search',
      initial: 3000,
      range: [50, 20_000],
      whole: true,
    },
  ],
  run: (question) => plan(robot, question),
});
