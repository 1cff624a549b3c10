/* The settings that studies share. Each has one name and one set of values in design files. */
import { gaugesAt, systemOf } from '../kinematics/system';
import type { Configuration, Robot } from '../model/robot';
import { choice, type ChoiceSetting, type NumberSetting, type TextSetting } from '../model/setting';
import type { Question } from '../model/study';
import { valuesOf } from '../model/variables';
import { workingModesOf } from './branch';

/** For a study that is given its grid. One that chooses grids within a budget has a `resolution` instead. */
export const cellsSetting = (initial: number, range: readonly [number, number]): NumberSetting => ({
  kind: 'number',
  quantity: 'number',
  name: 'cells',
  label: 'Cells across',
  initial,
  range,
  whole: true,
});

export const limitsSetting = (initial: 'kept' | 'ignored'): ChoiceSetting =>
  choice(
    'limits',
    'Joint limits',
    [
      ['kept', 'Keep within them'],
      ['ignored', 'Ignore them'],
    ],
    initial,
  );

export const keepsLimits = ({ words }: Question): boolean => words.limits === 'kept';

/** For `readPose`. */
export const poseSetting = (name: string, label: string): TextSetting => ({
  kind: 'text',
  name,
  label,
  initial: '',
  takesPose: 'instead',
});

export const workingModeChoices = (robot: Robot): [string, string][] => [
  ['all', 'All'],
  ...workingModesOf(robot.modes[0]).flatMap((each): [string, string][] => (each ? [[each, each]] : [])),
];

/** None for a robot without elbows. */
export function workingModeSettings(robot: Robot, initial: 'all' | 'present'): ChoiceSetting[] {
  if (robot.modes.every(({ elbows }) => elbows.length === 0)) return [];
  const choices = workingModeChoices(robot).toSpliced(1, 0, ['present', 'The present one']);
  return [choice('workingMode', 'Working modes', choices, initial)];
}

/** A leg that is stretched or folded counts as "+". */
export function workingModeAt(robot: Robot, configuration: Configuration): string {
  const gauges = gaugesAt(systemOf(robot, configuration.mode), valuesOf(configuration));
  return robot.modes[configuration.mode].elbows
    .map((_, i) => ((gauges?.elbows[i] ?? 0) < 0 ? '-' : '+'))
    .join('');
}

/** The signs that a setting chooses, or undefined for all working modes. */
export function workingModeIn(
  robot: Robot,
  { words, configuration }: Question,
  setting = 'workingMode',
): string | undefined {
  const chosen = words[setting] ?? 'present';
  if (chosen === 'all') return undefined;
  return chosen === 'present' ? workingModeAt(robot, configuration) : chosen;
}
