import type { ReactNode } from 'react';
import type { LinesTask } from '../../../design/lines/task';

export function LinesPanel(_: { readonly task: LinesTask }): ReactNode {
  return null;
}
