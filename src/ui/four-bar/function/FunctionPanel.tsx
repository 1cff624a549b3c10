import type { ReactNode } from 'react';
import type { FunctionTask } from '../../../design/four-bar-function/task';

export function FunctionPanel(_: { readonly task: FunctionTask }): ReactNode {
  return null;
}
