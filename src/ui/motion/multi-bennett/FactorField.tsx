import { type KeyboardEvent, type ReactElement, useId, useState } from 'react';
import type { Entry, GivenFactor } from '../../../design/multi-bennett/task';
import { readFactorText, textOfFactor } from '../../../design/multi-bennett/typed';
import { setFactor } from '../../../store/edits/multi-bennett';
import field from '../../controls/fields/Field.module.css';
import styles from './multi-bennett.module.css';

interface FactorFieldProps {
  readonly name: GivenFactor;
  readonly entries: readonly Entry[];
}

/** Text typed over the text `over`. It lapses when the factor changes by other means, such as a drag. */
interface Draft {
  readonly over: string;
  readonly text: string;
  readonly fault?: string;
}

/** Only typed text is ever read back, so the rounding of what is shown cannot reach the design. */
export function FactorField({ name, entries }: FactorFieldProps): ReactElement {
  const shown = textOfFactor(entries);
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.over !== shown) setDraft(undefined);
  const faultId = useId();

  function commit(): void {
    if (!draft) return;
    const read = readFactorText(name, draft.text);
    if ('fault' in read) return setDraft({ ...draft, fault: read.fault });
    setDraft(undefined);
    if (draft.text !== shown) setFactor(name, read);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key !== 'Enter') return;
    event.preventDefault();
    commit();
  }

  return (
    <div className={field.field}>
      <label className={`${field.box} ${styles.factor}`}>
        <span className={field.mark} aria-hidden>
          {name}
        </span>
        <textarea
          aria-label={name}
          aria-invalid={draft?.fault ? true : undefined}
          aria-describedby={draft?.fault && faultId}
          rows={name === 'n' ? 1 : 2}
          autoComplete="off"
          spellCheck={false}
          value={draft?.text ?? shown}
          onChange={({ target }) => setDraft({ over: shown, text: target.value })}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
      </label>
      {draft?.fault && (
        <span id={faultId} role="alert" className={field.error}>
          {draft.fault}
        </span>
      )}
    </div>
  );
}
