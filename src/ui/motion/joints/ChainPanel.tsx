import type { ReactNode } from 'react';
import type { OpenChainTask } from '../../../design/joints/task';

export function ChainPanel(_: { readonly task: OpenChainTask }): ReactNode {
  return null;
}
