import { lazy } from 'react';
import { ScissorGuidance } from '../scissor/ScissorGuidance';
import type { Workbench } from '../workbench';

export const FOUR_BAR_WORKBENCH: Workbench = {
  name: 'Four-bar',
  TaskPanel: lazy(() => import('./FourBarPanel')),
  Guidance: ScissorGuidance,
  Choices: lazy(() => import('./FourBarChoices')),
  choicesFirst: true,
  commands: [],
};
