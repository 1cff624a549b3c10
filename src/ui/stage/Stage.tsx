import { type ReactElement, type ReactNode, Suspense } from 'react';
import { Scene } from '../../scene/Scene';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { Failure, Notices } from './messages';
import styles from './Stage.module.css';

interface StageProps {
  readonly guidance: ReactNode;
  readonly strip: ReactNode;
}

/** The scene and all that floats over it. */
export function Stage({ guidance, strip }: StageProps): ReactElement {
  return (
    <>
      <div className={styles.scene}>
        <Scene />
      </div>
      <div className={styles.view} role="group" aria-label="View">
        <CommandButton command={COMMANDS.fit} />
        <CommandButton command={COMMANDS.snap} />
        <CommandButton command={COMMANDS.axes} />
        <CommandButton command={COMMANDS.path} />
      </div>
      <div className={styles.messages}>
        <Notices />
        <Failure />
        <Suspense>{guidance}</Suspense>
      </div>
      <Suspense>{strip}</Suspense>
    </>
  );
}
