import { Dialog } from '@base-ui/react/dialog';
import { LayoutGrid, X } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Button } from '../controls/Button';
import { Note } from '../controls/Section';
import { Boundary } from '../recovery/Boundary';
import styles from './Examples.module.css';

const Gallery = lazy(() => import('./Gallery'));

export function Examples(): ReactElement {
  return (
    <Dialog.Root>
      <Dialog.Trigger render={<Button icon={LayoutGrid}>Examples</Button>} />
      <Dialog.Portal>
        <Dialog.Backdrop className={styles.backdrop} />
        <Dialog.Popup className={styles.dialog}>
          <div className={styles.head}>
            <div>
              <Dialog.Title>Examples</Dialog.Title>
              <Note>Start from one of these. Undo brings your own design back.</Note>
            </div>
            <Dialog.Close render={<Button icon={X} aria-label="Close" />} />
          </div>
          <Boundary name="The gallery">
            <Gallery />
          </Boundary>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
