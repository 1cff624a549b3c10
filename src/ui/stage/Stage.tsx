import type { ReactElement, ReactNode } from 'react';
import { Scene } from '../../scene/Scene';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { CandidateStrip } from './CandidateStrip';
import { Failure, Notices } from './messages';
import styles from './Stage.module.css';

/** The scene and all that floats over it. */
export function Stage({ guidance }: { readonly guidance: ReactNode }): ReactElement {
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
        {guidance}
      </div>
      <CandidateStrip />
    </>
  );
}
