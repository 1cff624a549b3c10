import type { ReactNode } from 'react';
import type { BennettTask } from '../../../design/joints/task';

export function BennettPanel(_: { readonly task: BennettTask }): ReactNode {
  return null;
}
