import type { Workbench } from '../workbench';
import { POSE_COMMANDS } from './commands';
import { PoseChoices } from './PoseChoices';
import { PoseGuidance } from './PoseGuidance';
import { PosePanel } from './PosePanel';

export const POSES_WORKBENCH: Workbench = {
  name: 'Poses',
  TaskPanel: PosePanel,
  Guidance: PoseGuidance,
  Choices: PoseChoices,
  commands: Object.values(POSE_COMMANDS),
};
