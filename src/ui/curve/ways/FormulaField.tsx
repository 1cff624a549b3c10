import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useState } from 'react';
import { formulaFault } from '../../../design/curve/formula-fault';
import { type Coordinate, type CurveTask, MAX_FORMULA_LENGTH } from '../../../design/curve/task';
import { designFor } from '../../../design/design';
import { editRun } from '../../../store/design';
import { setFormula, withFormula } from '../../../store/edits/curve';
import { hasLinkage } from '../../../store/solving/trial';
import field from '../../controls/fields/Field.module.css';
import { useShown } from '../../shown';
import styles from '../curve.module.css';

type Fault = NonNullable<ReturnType<typeof formulaFault>>;

/** Text typed over the formula `over`. It lapses when the formula changes, as by undo. */
interface Draft {
  readonly over: string;
  readonly text: string;
}

/** So long a pause in typing is taken as a wish to see the curve. */
const PAUSE_MS = 350;

const isBlank = (text: string): boolean => text.trim() === '';

interface FormulaFieldProps {
  readonly coordinate: Coordinate;
  readonly task: CurveTask;
}

/**
 * Faults are marked at every key. A pause applies the text only if it has a linkage, so half a formula never takes
 * the last one away; Enter, or leaving the field, applies whatever is well formed. One visit is one step of the history.
 */
export function FormulaField({ coordinate, task }: FormulaFieldProps): ReactElement {
  const formula = task[coordinate] ?? '';
  const [draft, setDraft] = useState<Draft>();
  const [inRun, setRun] = useState(() => editRun());
  if (draft && draft.over !== formula) setDraft(undefined);
  const text = draft?.text ?? formula;
  const malformed = useMemo(() => (isBlank(text) ? undefined : formulaFault(text)), [text]);
  const refused = useRefusal(coordinate);
  const fault = malformed ?? (text === formula ? refused : undefined);
  const faultId = useId();

  useEffect(() => {
    if (text === formula || malformed || isBlank(text)) return undefined;
    const typing = new AbortController();
    const timer = setTimeout(() => {
      void hasLinkage(designFor(withFormula(task, coordinate, text)), typing.signal).then(
        (has) => has && inRun(() => setFormula(coordinate, text)),
      );
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      typing.abort();
    };
  }, [text, formula, malformed, task, coordinate, inRun]);

  function commit(): void {
    if (malformed) return;
    if (text.trim() !== formula.trim()) inRun(() => setFormula(coordinate, isBlank(text) ? '0' : text));
    setDraft(undefined);
    setRun(() => editRun());
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key !== 'Enter') return;
    event.preventDefault();
    commit();
  }

  return (
    <div>
      <label className={`${field.box} ${styles.formulaBox}`}>
        <span className={field.mark} data-axis={coordinate} aria-hidden>
          {coordinate.toUpperCase()}
        </span>
        <span className={styles.formula}>
          <Underlay text={text} fault={fault} />
          <textarea
            aria-label={`Formula for ${coordinate}`}
            aria-invalid={fault && true}
            aria-describedby={fault && faultId}
            placeholder="0"
            rows={1}
            maxLength={MAX_FORMULA_LENGTH}
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            value={text}
            onChange={({ target }) => setDraft({ over: formula, text: target.value })}
            onBlur={commit}
            onKeyDown={onKeyDown}
          />
        </span>
      </label>
      {fault && (
        <span id={faultId} role="alert" className={field.error}>
          {fault.message}
        </span>
      )}
    </div>
  );
}

/** A fault that only the solver sees, such as one formula that does not go with the others. */
function useRefusal(coordinate: Coordinate): Fault | undefined {
  const unsolved = useShown(({ phase, solution }) =>
    phase === 'done' && solution?.outcome === 'unsolved' ? solution : undefined,
  );
  return unsolved?.place?.coordinate === coordinate
    ? { ...unsolved.place, message: unsolved.message }
    : undefined;
}

/** An unseen copy under the text. It carries the mark, and gives the field its height. */
function Underlay({
  text,
  fault,
}: {
  readonly text: string;
  readonly fault: Fault | undefined;
}): ReactElement {
  // The space gives something missing at the end a place to be marked.
  const padded = `${text} `;
  if (!fault) return <span aria-hidden>{padded}</span>;
  const from = Math.min(fault.from, text.length);
  const to = Math.max(fault.to, from + 1);
  return (
    <span aria-hidden>
      {padded.slice(0, from)}
      <mark>{padded.slice(from, to)}</mark>
      {padded.slice(to)}
    </span>
  );
}
