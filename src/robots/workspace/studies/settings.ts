/* The settings that the studies of regions share, and what they mean. */
import { toRadians } from '../../../math/angle';
import { gaugesAt, systemOf } from '../../kinematics/system';
import type { Configuration, Robot, Variable } from '../../model/robot';
import { type ChoiceSetting, type Refusal, refuse } from '../../model/setting';
import type { Question } from '../../model/study';
import { valuesOf } from '../../model/variables';
import { workingModesOf } from '../../spaces/branch';
import type { Counted } from '../counting/spaces';
import { type Effort, EFFORTS } from '../regions/survey';

/** The first choice is the initial one. */
export const choice = (
  name: string,
  label: string,
  choices: readonly (readonly [value: string, label: string])[],
): ChoiceSetting => ({
  kind: 'choice',
  name,
  label,
  initial: choices[0][0],
  choices: choices.map(([value, words]) => ({ value, label: words })),
});

export const RESOLUTION: ChoiceSetting = {
  ...choice('resolution', 'Resolution', [
    ['coarse', 'Coarse'],
    ['medium', 'Medium'],
    ['fine', 'Fine'],
  ]),
  initial: 'medium',
};

export const LIMITS = choice('limits', 'Joint limits', [
  ['kept', 'Keep within them'],
  ['ignored', 'Ignore them'],
]);

export const effortOf = ({ words }: Question): Effort => EFFORTS[words.resolution];

export const workingModeChoices = (robot: Robot): [string, string][] => [
  ['all', 'All'],
  ...workingModesOf(robot.modes[0]).flatMap((each): [string, string][] => (each ? [[each, each]] : [])),
];

/** None for a robot without elbows. */
export const workingModeSettings = (robot: Robot): ChoiceSetting[] =>
  robot.modes[0].elbows.length > 0
    ? [
        choice(
          'workingMode',
          'Working modes',
          workingModeChoices(robot).toSpliced(1, 0, ['present', 'The present one']),
        ),
      ]
    : [];

/** None for a robot with one. */
export const operationModeSettings = (
  robot: Robot,
  first: readonly [string, string][] = [],
): ChoiceSetting[] =>
  robot.modes.length > 1
    ? [
        choice('mode', 'Operation mode', [
          ...first,
          ['present', 'The present one'],
          ...robot.modes.map(({ name }, index): [string, string] => [`${index}`, name]),
        ]),
      ]
    : [];

export const operationModeOf = ({ words: { mode = 'present' }, configuration }: Question): number =>
  /^\d+$/.test(mode) ? Number(mode) : configuration.mode;

function workingModeAt(robot: Robot, configuration: Configuration): string | undefined {
  const gauges = gaugesAt(systemOf(robot, configuration.mode), valuesOf(configuration));
  return gauges?.elbows.map((elbow) => (elbow < 0 ? '-' : '+')).join('');
}

export function countedIn(
  robot: Robot,
  { words, configuration }: Question,
  setting = 'workingMode',
): Counted {
  const chosen = words[setting] ?? 'all';
  return {
    withinLimits: words.limits === 'kept',
    workingMode:
      chosen === 'all' ? undefined : chosen === 'present' ? workingModeAt(robot, configuration) : chosen,
  };
}

/** Numbers between commas or spaces, or the refusal of the first word that is none. */
export function readNumbers(text: string, setting: string): number[] | Refusal {
  const words = [...text.matchAll(/[^\s,;()[\]]+/g)];
  const stray = words.find(([word]) => !Number.isFinite(Number(word)));
  if (!stray) return words.map(([word]) => Number(word));
  const span = { from: stray.index, to: stray.index + stray[0].length };
  return { ...refuse('This is not a number. Write numbers with commas between them.', setting), span };
}

/** With angles in degrees. An empty text gives an empty list. */
export function readPose(text: string, variables: readonly Variable[], setting: string): number[] | Refusal {
  const numbers = readNumbers(text, setting);
  if (!Array.isArray(numbers)) return numbers;
  if (numbers.length > 0 && numbers.length !== variables.length) {
    const names = variables.map(({ label }) => label).join(', ');
    return refuse(
      `A pose has ${variables.length} coordinates (${names}), and this has ${numbers.length}.`,
      setting,
    );
  }
  return numbers.map((value, i) => (variables[i].quantity === 'angle' ? toRadians(value) : value));
}
