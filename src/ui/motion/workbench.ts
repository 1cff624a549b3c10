import { ScissorChoices } from '../scissor/ScissorChoices';
import { ScissorGuidance } from '../scissor/ScissorGuidance';
import type { Workbench } from '../workbench';
import { MotionPanel } from './MotionPanel';

export const MOTION_WORKBENCH: Workbench = {
  name: 'Motion',
  TaskPanel: MotionPanel,
  Guidance: ScissorGuidance,
  Choices: ScissorChoices,
  commands: [],
};
