/* The library: all that `import … from 'linkwright'` gives. Whatever stands here is kept; see docs/library.md. */
export { analyse } from './api/analyse';
export { readDesign, writeDesign } from './api/designs';
export { NoSolution } from './api/no-solution';
export { checkPath, directKinematics, inverseKinematics } from './api/robots';
export { solve } from './api/solve';
export { InputError } from './input/input-error';

export type {
  Analysis,
  Dyad,
  FourBarAnalysis,
  MotionAnalysis,
  PlanarPosesAnalysis,
} from './api/types/analysis';
export type { Design, Task } from './api/types/design';
export type { Axis, Pose, Quaternion, Units, Vec3 } from './api/types/geometry';
export type { Capsule, Joint, Link, Linkage, Placement, Solution } from './api/types/linkage';
export type { Assemblies, Assembly, Path, PathCheck, Robot } from './api/types/robot';
