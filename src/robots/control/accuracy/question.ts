/* What the studies of accuracy and of placement are both asked. */
import { toDegrees } from '../../../math/angle';
import type { Stepwise } from '../../../math/stepwise';
import type { Robot } from '../../model/robot';
import { choice, type Refusal, refuse } from '../../model/setting';
import type { Offer, Question } from '../../model/study';
import type { Move } from '../moves/joints';
import { offerMove } from '../moves/question';
import { stopMessage } from '../moves/wording';
import { errorModelSettings, errorModelsIn } from './error-model';
import { type Gauge, MEASURES, type Part, partsOf, type Sensed, sensed } from './propagate';

export const MEASURE_SETTING = choice(
  'measure',
  'Judge by',
  MEASURES.map(({ name, label }) => [name, label]),
);

export const shiftName = (variable: number): string => `shift${variable + 1}`;

/** The settings that leave a path where it is typed. An offer would otherwise keep those of the last question. */
export const unmoved = ({ modes }: Robot): Offer['settings'] => ({
  start: 0,
  ...Object.fromEntries(modes[0].pose.map((_, k) => [shiftName(k), 0])),
});

export const PARTS = {
  shift: { quantity: 'length', unit: 'L', noun: 'Position error', axes: ['x', 'y', 'z'] },
  turn: { quantity: 'angle', unit: '°', noun: 'Orientation error', axes: ['about x', 'about y', 'about z'] },
} as const;

/** For a fact with the part's `unit`, or a setting in a design file. */
export const inUnitOf = (part: Part, value: number): number => (part === 'turn' ? toDegrees(value) : value);

export const askedGauge = (robot: Robot, { configuration, numbers, words }: Question): Gauge => ({
  models: errorModelsIn(robot, numbers),
  measure: MEASURES.find(({ name }) => name === words.measure) ?? MEASURES[0],
  part: partsOf(robot, configuration.mode)[0],
});

/** Samples between two pauses. */
const BATCH = 128;

export function* courseOf(robot: Robot, { samples }: Move): Stepwise<Sensed[] | Refusal> {
  const course: Sensed[] = [];
  for (const sample of samples) {
    const each = sensed(robot, sample);
    if (!each) return refuse(stopMessage({ time: sample.time, cause: 'parallel' }), 'path');
    if (course.push(each) % BATCH === 0) yield;
  }
  return course;
}

/** Opens another study on the same move and error model. */
export function offerModel(
  robot: Robot,
  study: string,
  label: string,
  question: Question,
  more: Offer['settings'] = {},
): Offer {
  const { numbers, words } = question;
  const model = errorModelSettings(robot).map(
    ({ name, quantity }) => [name, quantity === 'angle' ? toDegrees(numbers[name]) : numbers[name]] as const,
  );
  return offerMove(study, label, question, { ...Object.fromEntries(model), measure: words.measure, ...more });
}
