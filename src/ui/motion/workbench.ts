import { lazy } from 'react';
import { ScissorGuidance } from '../scissor/ScissorGuidance';
import type { Workbench } from '../workbench';

export const MOTION_WORKBENCH: Workbench = {
  name: 'Motion',
  TaskPanel: lazy(() => import('./MotionPanel')),
  Guidance: ScissorGuidance,
  Choices: lazy(() => import('./MotionChoices')),
  choicesFirst: true,
  commands: [],
};
