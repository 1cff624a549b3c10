import { MILLIMETRES_PER_UNIT } from '../../../input/units';
import type { Stepwise } from '../../../math/stepwise';
import type { Robot, Variable } from '../../model/robot';
import { isRefusal, type NumberSetting, type Refusal, refuse } from '../../model/setting';
import type { Fact, Question, Report, Study } from '../../model/study';
import { inputOver } from '../moves/joints';
import { askedMove, moveSettings, onBranch } from '../moves/question';
import {
  byQuantity,
  envelopeIndices,
  factsOf,
  limitFact,
  playbackOf,
  plotsOf,
  sampledAt,
} from '../moves/wording';
import { gainsFor, isStable, type Servo, track, type Tracking } from './pid';

/** The thesis's two machines: the Orthoglide's sliders and the NaVARo's cranks. */
const SLIDER = { frequency: 80, inertia: 91.6278, inertiaLabel: 'Mass (kg)', effort: 'N' } as const;
const CRANK = { frequency: 14, inertia: 0.7, inertiaLabel: 'Inertia (kg·m²)', effort: 'N·m' } as const;

/** The simulation runs on after the move for so many time constants, in which an error falls to a hundredth of its peak. */
const SETTLING = 10;
const MOST_SAMPLES = 1_000_000;

const kindOf = ({ quantity }: Pick<Variable, 'quantity'>): typeof SLIDER | typeof CRANK =>
  quantity === 'length' ? SLIDER : CRANK;

function servoSettings({ inputs }: Robot): NumberSetting[] {
  const kinds = [...new Set(inputs.map(kindOf))];
  const plain = { kind: 'number', quantity: 'number' } as const;
  const positive = { ...plain, must: 'be positive' } as const;
  return [
    { ...positive, name: 'frequency', label: 'Frequency (rad/s)', initial: kinds[0].frequency },
    {
      ...positive,
      name: 'inertia',
      label: kinds.map((kind) => kind.inertiaLabel).join(' or '),
      initial: kinds[0].inertia,
    },
    { ...plain, name: 'load', label: `Load (${kinds.map(({ effort }) => effort).join(' or ')})`, initial: 0 },
    { ...plain, name: 'inertiaError', label: 'Error in the inertia (%)', initial: 10, range: [-90, 400] },
    { ...positive, name: 'sampleTime', label: 'Sample time (ms)', initial: 1 },
  ];
}

export const pidStudy = (robot: Robot): Study => ({
  id: 'pid',
  name: 'PID control',
  summary:
    'Gains from one frequency, and how closely each joint follows a move under them, simulated as a plain inertia.',
  topic: 'Control',
  dependsOn: onBranch(robot),
  settings: [...moveSettings(robot), ...servoSettings(robot)],
  run: (question) => simulate(robot, question),
});

function* simulate(robot: Robot, question: Question): Stepwise<Report | Refusal, Report> {
  const { numbers, units = 'mm' } = question;
  const { frequency, inertia, load } = numbers;
  const gains = gainsFor(frequency);
  const loop: Servo = {
    gains,
    sampleTime: numbers.sampleTime / 1e3,
    inertiaRatio: 1 + numbers.inertiaError / 100,
    load: 0,
  };
  if (!isStable(loop))
    return refuse(
      'The loop is unstable at this frequency. Lower it, or shorten the sample time.',
      'frequency',
    );
  const facts: Fact[] = [
    { label: 'KP', value: gains.proportional, unit: '/s²' },
    { label: 'KD', value: gains.derivative, unit: '/s' },
    { label: 'KI', value: gains.integral, unit: '/s³' },
    {
      label: 'KP, KD and KI times the inertia',
      value: [gains.proportional, gains.derivative, gains.integral].map((gain) => gain * inertia),
    },
  ];
  yield { facts, progress: 0 };

  const move = yield* askedMove(robot, question);
  if (isRefusal(move)) return move;
  const { samples } = move;
  const end = samples[samples.length - 1];
  const count = Math.ceil((end.time + SETTLING / frequency) / loop.sampleTime) + 1;
  if (count > MOST_SAMPLES)
    return refuse(
      'The move and its settling take over a million samples. Lengthen the sample time, or shorten the move.',
      'sampleTime',
    );

  // Masses and forces are in SI units, and the joints in the design's.
  const metres = robot.inputs.map(({ quantity }) =>
    quantity === 'length' ? MILLIMETRES_PER_UNIT[units] / 1e3 : 1,
  );
  const tracked: Tracking[] = [];
  for (const [input, scale] of metres.entries())
    tracked.push(yield* track({ ...loop, load: load / inertia / scale }, inputOver(samples, input), count));
  const peak = (values: Float64Array): number =>
    values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const efforts = tracked.map((each, input) =>
    each.efforts.map((effort) => effort * inertia * metres[input]),
  );
  if (!efforts.every((each) => Number.isFinite(peak(each))))
    return refuse('The load is too great for this inertia. Check the units of both.', 'load');

  const kept = [...new Set(tracked.flatMap(({ errors }) => envelopeIndices(errors)))].toSorted(
    (a, b) => a - b,
  );
  const along = { label: 'Time, s', values: kept.map((k) => k * loop.sampleTime) };
  const groups = byQuantity(robot.inputs);
  return {
    facts: [
      ...facts,
      ...factsOf(
        'Greatest error',
        robot.inputs,
        tracked.map(({ errors }) => peak(errors)),
      ),
      ...groups.map((group) => ({
        label: `Peak effort: ${group.names}`,
        value: group.indices.map((input) => peak(efforts[input])),
        unit: kindOf(group).effort,
      })),
      limitFact(move),
    ],
    certainty: sampledAt(samples.length),
    formulas: [
      {
        label: 'Effort',
        latex: String.raw`J\left(\ddot q_d + K_P e + K_D \dot e + K_I \textstyle\int e\right)`,
      },
    ],
    plots: [
      ...plotsOf(
        'Tracking error',
        along,
        robot.inputs,
        kept.map((k) => tracked.map(({ errors }) => errors[k])),
      ),
      ...groups.map((group) => ({
        title: `Effort, ${kindOf(group).effort}`,
        along,
        curves: group.indices.map((input) => ({
          label: robot.inputs[input].label,
          values: kept.map((k) => efforts[input][k]),
        })),
      })),
    ],
    playback: playbackOf([...samples, { ...end, time: (count - 1) * loop.sampleTime }]),
  };
}
