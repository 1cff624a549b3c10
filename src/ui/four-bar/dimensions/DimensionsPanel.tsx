import type { ReactNode } from 'react';
import type { FourBarTask } from '../../../design/four-bar/task';

export function DimensionsPanel(_: { readonly task: FourBarTask }): ReactNode {
  return null;
}
