/* Four-bars that the tests of bodies and of formats share: one of each kind of motion. */
import type { FourSizes } from '../../four-bar/four-bar';
import { type Design, designFor } from '../design';
import type { FourBarTask } from './task';

export const SAMPLE_LENGTHS: Record<string, FourSizes> = {
  'crank-rocker': [30, 90, 70, 100],
  'double crank': [70, 90, 80, 30],
  'double rocker': [70, 30, 80, 100],
  'triple rocker': [60, 70, 65, 120],
  parallelogram: [40, 100, 40, 100],
  kite: [40, 90, 90, 40],
  'nearly a parallelogram': [40, 100, 40.001, 100],
};

export function sampleFourBar(lengths: FourSizes, fields: Partial<FourBarTask> = {}): Design {
  return designFor({ kind: 'four-bar', lengths, radius: 100, couplerPoint: [45, 30], ...fields });
}
