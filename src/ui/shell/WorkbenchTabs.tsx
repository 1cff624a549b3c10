import { Tabs } from '@base-ui/react/tabs';
import type { ReactElement } from 'react';
import { useDesign } from '../../store/design';
import { designAt, switchWorkbench, useParked, workbenchOf } from '../../store/workbenches';
import styles from './Header.module.css';
import { WORKBENCH_KINDS, WORKBENCHES } from './workbenches';

/** A workbench with no example has a tab only once a design has been opened on it. */
export function WorkbenchTabs(): ReactElement {
  const current = useDesign(({ design }) => workbenchOf(design));
  const parked = useParked();
  return (
    <Tabs.Root value={current} onValueChange={switchWorkbench}>
      <Tabs.List className={styles.workbenches} aria-label="Workbench">
        {WORKBENCH_KINDS.filter((kind) => kind === current || designAt(kind, parked)).map((kind) => (
          <Tabs.Tab key={kind} value={kind}>
            {WORKBENCHES[kind].name}
          </Tabs.Tab>
        ))}
      </Tabs.List>
    </Tabs.Root>
  );
}
