import type { Workbench } from '../workbench';
import { POSE_COMMANDS } from './commands';
import { FamilyChoice } from './FamilyChoice';
import { PoseGuidance } from './PoseGuidance';
import { PosePanel } from './PosePanel';

export const POSES_WORKBENCH: Workbench = {
  name: 'Poses',
  TaskPanel: PosePanel,
  Guidance: PoseGuidance,
  Choices: FamilyChoice,
  commands: Object.values(POSE_COMMANDS),
};
