import { lazy } from 'react';
import { POSE_COMMANDS } from '../poses/commands';
import { ScissorGuidance } from '../scissor/ScissorGuidance';
import type { Workbench } from '../workbench';

export const FOUR_BAR_WORKBENCH: Workbench = {
  name: 'Four-bar',
  TaskPanel: lazy(() => import('./FourBarPanel')),
  Guidance: ScissorGuidance,
  Choices: lazy(() => import('./FourBarChoices')),
  choicesFirst: true,
  commands: [POSE_COMMANDS.earlier, POSE_COMMANDS.later, POSE_COMMANDS.remove],
};
