import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useMemo,
  useState,
} from 'react';
import type { Span } from '../../../math/formula/expression';
import { editRun } from '../../../store/design';
import field from './Field.module.css';
import styles from './FormulaInput.module.css';

/** What is wrong, and with which characters if that is known. */
export interface Fault extends Partial<Span> {
  readonly message: string;
}

/** Text typed over the formula `over`. It lapses when the formula changes, as by undo. */
interface Draft {
  readonly over: string;
  readonly text: string;
  /** What the trial of this text found. */
  readonly refusal?: Fault;
}

/** So long a pause in typing is taken as a wish to see the result. */
const PAUSE_MS = 350;

const isBlank = (text: string): boolean => text.trim() === '';

/** The functions must keep their identity from one render to the next. */
interface FormulaInputProps {
  readonly label: string;
  /** Stands before the text. */
  readonly mark?: ReactNode;
  readonly formula: string;
  /** What an empty field stands for. */
  readonly placeholder: string;
  readonly maxLength?: number;
  /** Whether Enter begins a new line. Then Ctrl+Enter applies the text. */
  readonly multiline?: boolean;
  /** Called at every key. */
  readonly faultOf: (text: string) => Fault | undefined;
  /** A fault of `formula` that only a worker sees. */
  readonly refusal: Fault | undefined;
  /** Whether well-formed text is good enough to apply unasked, or what is wrong with it. */
  readonly tryOut: (text: string, signal: AbortSignal) => Promise<boolean | Fault>;
  readonly onApply: (text: string) => void;
}

/**
 * Faults are marked at every key. A pause applies the text only if it passes its trial, so half a formula never takes
 * the last result away; Enter, or leaving the field, applies whatever is well formed. One visit is one step of the history.
 */
export function FormulaInput(props: FormulaInputProps): ReactElement {
  const { label, mark, formula, placeholder, maxLength, faultOf, refusal, tryOut, onApply } = props;
  const [draft, setDraft] = useState<Draft>();
  const [inRun, setRun] = useState(() => editRun());
  if (draft && draft.over !== formula) setDraft(undefined);
  const text = draft?.text ?? formula;
  const malformed = useMemo(() => (isBlank(text) ? undefined : faultOf(text)), [text, faultOf]);
  const fault = malformed ?? (text === formula ? refusal : draft?.refusal);
  const faultId = useId();

  useEffect(() => {
    if (text === formula || malformed || isBlank(text)) return undefined;
    const typing = new AbortController();
    const timer = setTimeout(() => {
      void tryOut(text, typing.signal).then((found) => {
        if (typing.signal.aborted || found === false) return undefined;
        return found === true
          ? inRun(() => onApply(text))
          : setDraft({ over: formula, text, refusal: found });
      });
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      typing.abort();
    };
  }, [text, formula, malformed, tryOut, onApply, inRun]);

  function commit(): void {
    if (malformed) return;
    if (text.trim() !== formula.trim()) inRun(() => onApply(isBlank(text) ? placeholder : text));
    setDraft(undefined);
    setRun(() => editRun());
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key !== 'Enter' || (props.multiline && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    commit();
  }

  return (
    <div>
      <label className={`${field.box} ${styles.formulaBox}`} data-multiline={props.multiline || undefined}>
        {mark}
        <span className={styles.formula}>
          <Underlay text={text} fault={fault} />
          <textarea
            aria-label={label}
            aria-invalid={fault && true}
            aria-describedby={fault && faultId}
            placeholder={placeholder}
            rows={1}
            maxLength={maxLength}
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
  if (fault?.from === undefined) return <span aria-hidden>{padded}</span>;
  const from = Math.min(fault.from, text.length);
  const to = Math.max(fault.to ?? 0, from + 1);
  return (
    <span aria-hidden>
      {padded.slice(0, from)}
      <mark>{padded.slice(from, to)}</mark>
      {padded.slice(to)}
    </span>
  );
}
