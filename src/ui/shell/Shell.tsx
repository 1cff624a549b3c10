import { Tooltip } from '@base-ui/react/tooltip';
import { type ReactElement, Suspense, useMemo } from 'react';
import { COMMANDS } from '../commands/commands';
import { useShortcuts } from '../commands/shortcuts';
import { Inspector } from '../inspector/Inspector';
import { CandidateStrip } from '../stage/CandidateStrip';
import { Stage } from '../stage/Stage';
import { Timeline } from '../timeline/Timeline';
import type { Workbench } from '../workbench';
import { FileDrop } from './FileDrop';
import { Header } from './Header';
import styles from './Shell.module.css';

const TIP_DELAY_MS = 400;

export function Shell({ workbench }: { readonly workbench: Workbench }): ReactElement {
  const { TaskPanel, Guidance, Choices, choicesFirst, views, commands } = workbench;
  useShortcuts(useMemo(() => [...Object.values(COMMANDS), ...commands], [commands]));
  return (
    <Tooltip.Provider delay={TIP_DELAY_MS}>
      <div className={styles.shell}>
        <Header />
        <aside className={styles.task} aria-label="Task">
          <Suspense>
            <TaskPanel />
          </Suspense>
        </aside>
        <main className={styles.stage}>
          <Stage guidance={<Guidance />} strip={views ? <views.Strip /> : <CandidateStrip />} />
        </main>
        <aside className={styles.inspector} aria-label="Inspector">
          <Suspense>
            {views ? (
              <views.Inspector />
            ) : (
              <Inspector
                choices={<Suspense>{Choices && <Choices />}</Suspense>}
                choicesFirst={choicesFirst}
              />
            )}
          </Suspense>
        </aside>
        <section className={styles.timeline} aria-label="Timeline">
          <Suspense>{views ? <views.Timeline /> : <Timeline />}</Suspense>
        </section>
        <FileDrop />
      </div>
    </Tooltip.Provider>
  );
}
