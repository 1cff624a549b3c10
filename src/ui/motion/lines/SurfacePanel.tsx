import type { ReactNode } from 'react';
import type { RuledSurfaceTask } from '../../../design/lines/task';

export function SurfacePanel(_: { readonly task: RuledSurfaceTask }): ReactNode {
  return null;
}
