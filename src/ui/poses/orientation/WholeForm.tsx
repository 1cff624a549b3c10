import { type ReactElement, type SyntheticEvent, useState } from 'react';
import type { Quaternion } from '../../../geometry/quaternion';
import { Button } from '../../controls/Button';
import { Field } from '../../controls/fields/Field';
import { NOT_A_NUMBER } from '../../controls/fields/limits';
import { formatEditable, parseNumber } from '../../text/numbers';
import { ButtonRow } from '../../controls/Section';
import styles from '../poses.module.css';
import type { Notation, OrientationProps } from './notations';

/** Text typed over the orientation `over`, by slot. Slots that were not typed in keep their full precision. */
interface Draft {
  readonly over: Quaternion;
  readonly texts: Readonly<Partial<Record<number, string>>>;
  readonly error?: string;
}

/** Edits all the numbers of a notation as one draft, since half of a new rotation is seldom a rotation. */
export function WholeForm({
  notation,
  quaternion,
  onChange,
}: OrientationProps & { readonly notation: Notation }): ReactElement {
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.over !== quaternion) setDraft(undefined);
  const values = notation.write(quaternion);

  function apply(event: SyntheticEvent): void {
    event.preventDefault();
    if (!draft) return;
    const typed = values.map((value, slot) => parseNumber(draft.texts[slot] ?? String(value)));
    if (!typed.every((value) => value !== undefined))
      return setDraft({
        ...draft,
        error: `${notation.fields[typed.indexOf(undefined)].label}: ${NOT_A_NUMBER}`,
      });
    const read = notation.read(typed);
    setDraft(read ? undefined : { ...draft, error: notation.complaint });
    if (read) onChange(read);
  }

  return (
    <form className={styles.form} onSubmit={apply}>
      <div className={styles.triple} style={{ gridTemplateColumns: `repeat(${notation.columns}, 1fr)` }}>
        {notation.fields.map((labels, slot) => (
          <Field
            key={labels.label}
            {...labels}
            value={draft?.texts[slot] ?? formatEditable(values[slot], 1)}
            onChange={({ target }) =>
              setDraft({ over: quaternion, texts: { ...draft?.texts, [slot]: target.value } })
            }
            onKeyDown={({ key }) => key === 'Escape' && setDraft(undefined)}
          />
        ))}
      </div>
      {draft?.error && (
        <p role="alert" className={styles.error}>
          {draft.error}
        </p>
      )}
      <ButtonRow>
        <Button type="submit" look={draft ? 'primary' : 'outlined'} unavailable={!draft}>
          Apply
        </Button>
        <Button look="outlined" unavailable={!draft} onClick={() => setDraft(undefined)}>
          Revert
        </Button>
      </ButtonRow>
    </form>
  );
}
