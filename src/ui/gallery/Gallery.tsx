import { Dialog } from '@base-ui/react/dialog';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import type { Example } from '../../design/gallery/example';
import { GALLERY } from '../../design/gallery/gallery';
import { isRobotTask } from '../../design/robots/task';
import type { Candidate } from '../../design/solution';
import { useDesign } from '../../store/design';
import { getSolver } from '../../store/solving/solver';
import { showDesign, type WorkbenchKind, workbenchOf } from '../../store/workbenches';
import { Note } from '../controls/Section';
import { WORKBENCH_KINDS, WORKBENCHES } from '../shell/workbenches';
import { CandidateSketch } from '../sketch/CandidateSketch';
import { CurveSketch } from '../sketch/CurveSketch';
import { RobotSketch } from '../sketch/RobotSketch';
import styles from './Examples.module.css';

/** Grouped by workbench, the one on screen first. */
export default function Gallery(): ReactNode {
  const current = useDesign(({ design }) => workbenchOf(design));
  return [...new Set([current, ...WORKBENCH_KINDS])].map((kind) => <Group key={kind} kind={kind} />);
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
  return (
    <li>
      <Dialog.Close className={styles.card} onClick={() => showDesign(example.design)}>
        <span className={styles.picture}>
          <Picture example={example} />
        </span>
        <strong>{example.design.name}</strong> <span>{example.description}</span>
      </Dialog.Close>
    </li>
  );
}

function Picture({ example }: { readonly example: Example }): ReactElement {
  const { task } = example.design;
  if (task.kind === 'curve') return <CurveSketch task={task} />;
  return isRobotTask(task) ? <RobotSketch task={task} /> : <BestCandidate example={example} />;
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
