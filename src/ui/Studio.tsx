import type { ReactElement } from 'react';
import './tokens.css';
import './base.css';
import { POSES_WORKBENCH } from './poses/workbench';
import { Shell } from './shell/Shell';

export function Studio(): ReactElement {
  return <Shell workbench={POSES_WORKBENCH} />;
}
