import type { ReactNode } from 'react';
import type { MotionTask } from '../../../design/motion/task';

export function PolynomialPanel(_: { readonly task: MotionTask }): ReactNode {
  return null;
}
