import { Dialog } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { Button } from '../controls/Button';
import { Note } from '../controls/Section';
import { Boundary } from '../recovery/Boundary';
import { MY_DESIGNS, useLibraryShown } from './command';
import styles from './library.module.css';

const Library = lazy(() => import('./Library'));

export function MyDesigns(): ReactElement {
  const shown = useLibraryShown();
  return (
    <Dialog.Root open={shown} onOpenChange={(open) => useLibraryShown.setState(open)}>
      <CommandButton command={MY_DESIGNS} />
      <Dialog.Portal>
        <Dialog.Backdrop className={styles.backdrop} />
        <Dialog.Popup className={styles.dialog}>
          <div className={styles.head}>
            <div>
              <Dialog.Title>My designs</Dialog.Title>
              <Note>
                They stay in this browser, and go if its site data is cleared. Download what matters.
              </Note>
            </div>
            <Dialog.Close render={<Button icon={X} aria-label="Close" />} />
          </div>
          <Boundary name="The list of designs">
            <Library />
          </Boundary>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
