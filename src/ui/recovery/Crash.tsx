import { CircleAlert, RotateCw, Save, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { undo, useDesign } from '../../store/design';
import { saveDesign } from '../../store/files';
import { describeError, isLoadFailure } from '../../store/notices';
import { Button } from '../controls/Button';
import styles from './recovery.module.css';

export interface CrashProps {
  /** The subject of a sentence, such as "The timeline". */
  readonly name: string;
  /** Makes it a card that floats there. Without a place, it takes the part's own place. */
  readonly place?: 'top' | 'middle' | 'bottom';
  readonly error: unknown;
  readonly onRetry: () => void;
}

/** Stands in for a part of the studio that has crashed. */
export function Crash({ name, place, error, onRetry }: CrashProps): ReactElement {
  const undoable = useDesign(({ past }) => past.length > 0);
  // A page remembers an import that has failed, so only a new page can try again.
  const unloaded = isLoadFailure(error);
  return (
    <div className={styles.crash} data-place={place}>
      <div role="alert">
        <CircleAlert />
        <p>
          {name} {unloaded ? 'could not be loaded' : 'ran into a fault'}. Your design is unchanged.
          <small>{unloaded ? 'Check the connection, then reload.' : describeError(error)}</small>
        </p>
      </div>
      <div className={styles.actions}>
        <Button look="primary" icon={RotateCw} onClick={unloaded ? () => location.reload() : onRetry}>
          {unloaded ? 'Reload' : 'Try again'}
        </Button>
        {undoable && (
          <Button look="outlined" icon={Undo2} onClick={undo}>
            Undo
          </Button>
        )}
        <Button look="outlined" icon={Save} onClick={() => void saveDesign()}>
          Save the design
        </Button>
      </div>
    </div>
  );
}
