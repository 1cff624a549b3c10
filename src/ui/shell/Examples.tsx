import { Dialog } from '@base-ui/react/dialog';
import { LayoutGrid, X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Example } from '../../design/gallery/example';
import { GALLERY } from '../../design/gallery/gallery';
import type { Candidate } from '../../design/solution';
import { showDesign } from '../../store/files';
import { getSolver } from '../../store/solver';
import { Button } from '../controls/Button';
import { Note } from '../controls/Section';
import { CandidateSketch } from '../sketch/CandidateSketch';
import styles from './Examples.module.css';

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
          <ul className={styles.gallery}>
            {GALLERY.map((example) => (
              <ExampleCard key={example.id} example={example} />
            ))}
          </ul>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function ExampleCard({ example }: { readonly example: Example }): ReactElement {
  const candidate = useBestCandidate(example);
  return (
    <li>
      <Dialog.Close className={styles.card} onClick={() => showDesign(example.design)}>
        <span className={styles.picture}>{candidate && <CandidateSketch candidate={candidate} />}</span>
        <strong>{example.design.name}</strong> <span>{example.description}</span>
      </Dialog.Close>
    </li>
  );
}

const drawn = new Map<Example, Candidate>();

/** Solves an example for its drawing, without bodies, the first time that the gallery shows. */
function useBestCandidate(example: Example): Candidate | undefined {
  const [candidate, setCandidate] = useState(drawn.get(example));
  useEffect(() => {
    if (drawn.has(example)) return undefined;
    const attempt = new AbortController();
    getSolver()
      .solve({ ...example.design, bodies: undefined }, attempt.signal, () => undefined)
      .then((solution) => {
        if (solution?.outcome !== 'solved') return;
        drawn.set(example, solution.chosen);
        setCandidate(solution.chosen);
      })
      // The card works without its drawing, and choosing it reports whatever went wrong.
      .catch(() => undefined);
    return () => attempt.abort();
  }, [example]);
  return candidate;
}
