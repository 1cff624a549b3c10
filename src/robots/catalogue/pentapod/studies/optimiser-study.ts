import { roundedTo } from '../../../../math/numbers/digits';
import { relay, type Stepwise } from '../../../../math/stepwise';
import {
  choice,
  isRefusal,
  type NumberSetting,
  type Refusal,
  refuse,
  type Setting,
} from '../../../model/setting';
import type { Question, Report, Study } from '../../../model/study';
import { keepsLimits } from '../../../spaces/settings';
import { tightestLimit } from '../distance/limits';
import { optimise, type Optimised, type Tuning } from '../optimiser/optimise';
import { NO_FENCE } from '../optimiser/terrain';
import { OPTIMISER_STUDY } from './cover-study';
import type { Machine } from './machine';
import { sampled } from './motion-report';
import { finalReport, reportSoFar, type Run } from './optimiser-report';
import { routeOf, routeSettings } from './route';

/** In sizes. It rounds to the paper's 0.4 for the paper's design. */
const MARGIN = 0.04;

const number = (
  name: string,
  label: string,
  initial: number,
  range: readonly [number, number],
): NumberSetting => ({
  kind: 'number',
  quantity: 'number',
  name,
  label,
  initial,
  range,
});

const tuningSettings = ({ design }: Machine): Setting[] => [
  number('geodesicWeight', 'Weight of shortness, λ', 0.001, [0, 10]),
  number('bendingWeight', 'Weight of smoothness, η', 0.05, [0, 10]),
  number('growth', 'Change in a step, %', 5, [0.1, 50]),
  { ...number('iterations', 'Iterations, at most', 200, [1, 2000]), whole: true },
  choice('cover', 'Breakpoints', [
    ['fixed', 'Keep their number'],
    ['lean', 'Insert and remove, for a lean cover'],
  ]),
  choice('limits', 'Joint limits', [
    ['kept', 'Slide along them'],
    ['ignored', 'Ignore them'],
  ]),
  {
    kind: 'number',
    quantity: 'length',
    must: 'not be negative',
    name: 'margin',
    label: 'Slide from this near, ε',
    initial: roundedTo(MARGIN * design.size, 1),
  },
];

export const optimiserStudy = (machine: Machine): Study => ({
  id: OPTIMISER_STUDY,
  name: 'Optimise a path',
  summary:
    'Smooths a free path and moves it away from the singularities, with the same ends. Stop at any time: every path shown is proved free.',
  topic: 'Paths',
  standing: true,
  settings: [...routeSettings(machine), ...tuningSettings(machine)],
  run: (question) => optimised(machine, question),
});

const tuningOf = ({ numbers, words }: Question): Tuning => ({
  weights: { geodesic: numbers.geodesicWeight, bending: numbers.bendingWeight },
  growth: numbers.growth / 100,
  margin: numbers.margin,
  adapts: words.cover === 'lean',
  mostIterations: numbers.iterations,
});

function* optimised(machine: Machine, question: Question): Stepwise<Report | Refusal, Report> {
  const path = routeOf(machine, question);
  if (isRefusal(path)) return path;
  const limited = keepsLimits(question);
  const terrain = limited ? machine.terrain() : { ...machine.terrain(), fence: NO_FENCE };
  const run: Run = { machine, question, limited, given: path, first: sampled(machine, path) };
  const result = yield* relay(optimise(terrain, path, tuningOf(question)), (stages) =>
    reportSoFar(run, stages),
  );
  return 'stages' in result
    ? finalReport(run, result.stages, result.outcome === 'settled')
    : refusalOf(run, result);
}

function refusalOf({ machine, given, first }: Run, { outcome }: Optimised): Refusal {
  if (outcome === 'unrestrained')
    return refuse(
      'With no weight on shortness or smoothness the path runs away. Raise one.',
      'bendingWeight',
    );
  if (outcome === 'of no length') return refuse('The path stands still. Give two different poses.', 'path');
  if (outcome === 'not covered')
    return refuse(
      'The path crosses or touches a singularity, and only a free path can be improved. “Measure and cover a path” shows where.',
      'path',
    );
  const { name } = tightestLimit(machine.design, [...given, ...first.samples]);
  return refuse(`The path goes beyond ${name}. Move it, widen the limit, or ignore the limits.`, 'path');
}
