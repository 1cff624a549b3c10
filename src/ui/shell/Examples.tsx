import { Dialog } from '@base-ui/react/dialog';
import { LayoutGrid, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import type { Example } from '../../design/gallery/example';
import { GALLERY } from '../../design/gallery/gallery';
import type { Candidate } from '../../design/solution';
import { useDesign } from '../../store/design';
import { getSolver } from '../../store/solving/solver';
import { showDesign, type WorkbenchKind, workbenchOf } from '../../store/workbenches';
import { Button } from '../controls/Button';
import { Note } from '../controls/Section';
import { CandidateSketch } from '../sketch/CandidateSketch';
import { CurveSketch } from '../sketch/CurveSketch';
import styles from './Examples.module.css';
import { WORKBENCH_KINDS, WORKBENCHES } from './workbenches';

/** Grouped by workbench, the one on screen first. */
export function Examples(): ReactElement {
  const current = useDesign(({ design }) => workbenchOf(design));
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
          {[...new Set([current, ...WORKBENCH_KINDS])].map((kind) => (
            <Group key={kind} kind={kind} />
          ))}
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Group({ kind }: { readonly kind: WorkbenchKind }): ReactNode {
  const examples = GALLERY.filter(({ design }) => workbenchOf(design) === kind);
  if (examples.length === 0) return null;
  return (
    <section className={styles.group}>
      <h3>{WORKBENCHES[kind].name}</h3>
      <ul className={styles.gallery}>
        {examples.map((example) => (
          <ExampleCard key={example.id} example={example} />
        ))}
      </ul>
    </section>
  );
}

function ExampleCard({ example }: { readonly example: Example }): ReactElement {
  const { task } = example.design;
  return (
    <li>
      <Dialog.Close className={styles.card} onClick={() => showDesign(example.design)}>
        <span className={styles.picture}>
          {task.kind === 'curve' ? <CurveSketch task={task} /> : <BestCandidate example={example} />}
        </span>
        <strong>{example.design.name}</strong> <span>{example.description}</span>
      </Dialog.Close>
    </li>
  );
}

const drawn = new Map<Example, Candidate | 'none'>();

/** Solves an example for its drawing, without bodies, the first time that the gallery shows. */
function BestCandidate({ example }: { readonly example: Example }): ReactNode {
  const [candidate, setCandidate] = useState(drawn.get(example));
  useEffect(() => {
    if (drawn.has(example)) return undefined;
    const attempt = new AbortController();
    getSolver()
      .solve({ ...example.design, bodies: undefined }, attempt.signal, () => undefined)
      .then((solution) => {
        if (!solution) return;
        drawn.set(example, solution.outcome === 'solved' ? solution.chosen : 'none');
        setCandidate(drawn.get(example));
      })
      // The card works without its drawing, and choosing it reports whatever went wrong.
      .catch(() => undefined);
    return () => attempt.abort();
  }, [example]);
  if (candidate === 'none') return <Note>No linkage</Note>;
  return candidate && <CandidateSketch candidate={candidate} />;
}
