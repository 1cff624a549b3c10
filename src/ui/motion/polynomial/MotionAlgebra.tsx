import type { ReactNode } from 'react';
import type { MotionTask } from '../../../design/motion/task';

/** Any motion, typeset with its norm, its verdict and its factors, and with ways to copy it. */
export function MotionAlgebra(_: { readonly motion: MotionTask }): ReactNode {
  return null;
}
