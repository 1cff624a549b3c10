import { relay, type Stepwise } from '../../math/stepwise';
import type { Robot } from '../model/robot';
import { choice, isRefusal, type Refusal } from '../model/setting';
import type { Question, Report, Study } from '../model/study';
import { readPose } from '../paths/reading/read';
import { keepsLimits, limitsSetting, poseSetting } from '../spaces/settings';
import { planPath } from './plan';
import { askForGoal, assemblyOffers, wayReport, withoutPath } from './report';

export const GOAL = poseSetting('goal', 'Goal');

export const VIEW = choice('view', 'Show', [
  ['machine', 'The machine'],
  ['inputs', 'The joint space'],
]);

const searching = (progress: number): Report => ({
  facts: [{ label: 'Path', value: 'Being sought' }],
  certainty: { level: 'undecided', because: 'The search is under way.' },
  progress,
});

function* plan(robot: Robot, question: Question): Stepwise<Report | Refusal, Report> {
  const { configuration: start, words, numbers } = question;
  const offers = assemblyOffers(robot, start, 'plan');
  if (words.goal.trim() === '') return askForGoal(offers);
  const goal = readPose(words.goal, robot.modes[start.mode].pose, GOAL.name);
  if (isRefusal(goal)) return goal;
  const errand = { start, goal, keepsLimits: keepsLimits(question), mostPoses: numbers.poses };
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
    limitsSetting('kept'),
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
