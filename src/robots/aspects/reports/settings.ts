/* What the studies of aspects ask. */
import type { Robot } from '../../model/robot';
import { choice, type NumberSetting } from '../../model/setting';
import type { Question } from '../../model/study';
import { heldIn, sectionOf } from '../../spaces/section';
import { cellsSetting, keepsLimits, limitsSetting, workingModeAt } from '../../spaces/settings';
import type { Survey } from '../sheets/sheet';

/** A slice has so many times the cells along each axis. */
const FINER_IN_SLICE = 3;
/** The resolution of the first picture. */
export const GLANCE = 10;

export const gridSetting = (initial: number): NumberSetting => cellsSetting(initial, [GLANCE, 64]);

export const LIMITS = limitsSetting('ignored');

export const VIEW = choice('view', 'Draw in', [
  ['pose', 'Pose space'],
  ['inputs', 'Joint space'],
]);

export const surveyOf = (robot: Robot, question: Question): Survey => ({
  robot,
  section: sectionOf(robot, 'pose', question),
  workingMode: workingModeAt(robot, question.configuration),
  limited: keepsLimits(question),
  present: question.configuration,
});

/** For `Study.dependsOn`. */
export const sheetIn = ({ section, workingMode }: Survey): string => `${heldIn(section)} ${workingMode}`;

const sideOf = ({ section }: Survey, resolution: number): number =>
  resolution * (section.axes.length < 3 ? FINER_IN_SLICE : 1);

/** The cells along an axis of the first picture, and of the last. */
export const sidesOf = (survey: Survey, resolution: number): number[] =>
  [...new Set([GLANCE, resolution])].map((each) => sideOf(survey, each));
