import { CURVE_EXAMPLES } from './curves';
import type { Example } from './example';
import { DIMENSIONS_FOUR_BARS } from './four-bars/dimensions';
import { FUNCTION_FOUR_BARS } from './four-bars/function';
import { POSES_FOUR_BARS } from './four-bars/poses';
import { MACHINE_EXAMPLES } from './machines';
import { JOINT_EXAMPLES } from './motions/joints';
import { LINE_EXAMPLES } from './motions/lines';
import { MULTI_BENNETT_EXAMPLES } from './motions/multi-bennett';
import { POLYNOMIAL_EXAMPLES } from './motions/polynomials';
import { POSE_EXAMPLES } from './poses';
import { ROBOT_EXAMPLES } from './robots';
import { SUN_SHADE } from './sun-shade';

/** The studio opens on the first, and each workbench on the first of its kind. */
export const GALLERY: readonly Example[] = [
  ...POSE_EXAMPLES,
  SUN_SHADE,
  ...CURVE_EXAMPLES,
  ...MACHINE_EXAMPLES,
  ...POLYNOMIAL_EXAMPLES,
  ...JOINT_EXAMPLES,
  ...MULTI_BENNETT_EXAMPLES,
  ...LINE_EXAMPLES,
  ...DIMENSIONS_FOUR_BARS,
  ...FUNCTION_FOUR_BARS,
  ...POSES_FOUR_BARS,
  ...ROBOT_EXAMPLES,
];
