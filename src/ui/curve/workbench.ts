import type { Workbench } from '../workbench';
import { CURVE_COMMANDS } from './commands';
import { CurveDetails } from './CurveDetails';
import { CurveGuidance } from './CurveGuidance';
import { CurvePanel } from './CurvePanel';

export const CURVE_WORKBENCH: Workbench = {
  name: 'Curve',
  TaskPanel: CurvePanel,
  Guidance: CurveGuidance,
  Choices: CurveDetails,
  commands: Object.values(CURVE_COMMANDS),
};
