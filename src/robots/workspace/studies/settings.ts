/* The settings that the studies of regions share, and what they mean. */
import type { Robot } from '../../model/robot';
import { choice, type Choices, type ChoiceSetting } from '../../model/setting';
import type { Question } from '../../model/study';
import { keepsLimits, limitsSetting, workingModeIn } from '../../spaces/settings';
import type { Counted } from '../counting/spaces';
import { type Effort, EFFORTS } from '../regions/survey';

export const RESOLUTION = choice(
  'resolution',
  'Resolution',
  [
    ['coarse', 'Coarse'],
    ['medium', 'Medium'],
    ['fine', 'Fine'],
  ],
  'medium',
);

export const LIMITS = limitsSetting('kept');

export const effortOf = ({ words }: Question): Effort => EFFORTS[words.resolution];

/** None for a robot with one. */
export const operationModeSettings = (robot: Robot, first: Choices = []): ChoiceSetting[] =>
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

export const countedIn = (robot: Robot, question: Question, setting?: string): Counted => ({
  withinLimits: keepsLimits(question),
  workingMode: workingModeIn(robot, question, setting) || undefined,
});
