import { Undo2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { followLibrary, type Listed, putBack, titleOf, useLibrary } from '../../store/library/library';
import { MOST_RECOVERED } from '../../store/library/recovered';
import { Button } from '../controls/Button';
import { Note } from '../controls/Section';
import { EntryRow } from './EntryRow';
import { KeepForm } from './KeepForm';
import styles from './library.module.css';

export default function Library(): ReactElement {
  useEffect(followLibrary, []);
  const { listed, removed, outcome } = useLibrary();
  const lists = useRef<HTMLDivElement>(null);
  const [kept, recovered] = ['kept', 'recovered'].map((one) => listed.filter(({ group }) => group === one));
  const lastRemoved = removed.at(-1);

  // The button that had the focus may have gone with its row.
  useEffect(() => {
    if (document.activeElement === document.body) lists.current?.focus();
  }, [listed]);

  return (
    <>
      <KeepForm />
      <div className={styles.lists} ref={lists} tabIndex={-1}>
        <Group title="Kept" entries={kept}>
          {kept.length === 0 && <Note>Nothing yet. Keep the design on screen, and it is listed here.</Note>}
        </Group>
        {recovered.length > 0 && (
          <Group title="Recovered" entries={recovered}>
            <Note>
              Autosaves that made way for another design or tab, {MOST_RECOVERED} at most. Rename one to keep
              it.
            </Note>
          </Group>
        )}
      </div>
      <div className={styles.foot}>
        <p aria-live="polite" data-failed={outcome?.failed}>
          {outcome?.text}
        </p>
        {lastRemoved && (
          <Button look="outlined" icon={Undo2} onClick={putBack}>
            {`Put back “${titleOf(lastRemoved)}”`}
          </Button>
        )}
      </div>
    </>
  );
}

interface GroupProps {
  readonly title: string;
  readonly entries: readonly Listed[];
  readonly children: ReactNode;
}

function Group({ title, entries, children }: GroupProps): ReactElement {
  return (
    <section className={styles.group}>
      <h3>{title}</h3>
      {children}
      <ul aria-label={title}>
        {entries.map((entry) => (
          <EntryRow key={entry.key} entry={entry} />
        ))}
      </ul>
    </section>
  );
}
