import type { ReactNode } from 'react';
import type { MultiBennettTask } from '../../../design/multi-bennett/task';

export function MultiBennettDetails(_: { readonly task: MultiBennettTask }): ReactNode {
  return null;
}
