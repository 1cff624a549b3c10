import type { ReactElement } from 'react';
import { workbenchOf } from '../store/workbenches';
import './tokens.css';
import './base.css';
import { useShownDesign } from './shown';
import { Shell } from './shell/Shell';
import { WORKBENCHES } from './shell/workbenches';

export function Studio(): ReactElement {
  return <Shell workbench={WORKBENCHES[useShownDesign(workbenchOf)]} />;
}
