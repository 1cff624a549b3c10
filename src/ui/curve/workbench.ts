import { lazy } from 'react';
import type { Workbench } from '../workbench';
import { CURVE_COMMANDS } from './commands';
import { CurveGuidance } from './CurveGuidance';

export const CURVE_WORKBENCH: Workbench = {
  name: 'Curve',
  TaskPanel: lazy(() => import('./CurvePanel')),
  Guidance: CurveGuidance,
  Choices: lazy(() => import('./CurveDetails')),
  commands: Object.values(CURVE_COMMANDS),
};
