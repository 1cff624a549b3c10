import type { ReactNode } from 'react';
import type { PlanarPosesTask } from '../../../design/four-bar-poses/task';

export function PlanarPosesPanel(_: { readonly task: PlanarPosesTask }): ReactNode {
  return null;
}
