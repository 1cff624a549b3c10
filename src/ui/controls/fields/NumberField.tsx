import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { formatEditable, parseNumber, stepAt, stepped } from '../../text/numbers';
import { Field, type FieldLabels } from './Field';
import { type Limit, NOT_A_NUMBER } from './limits';

interface NumberFieldProps extends FieldLabels {
  readonly value: number | undefined;
  /** The size of typical values. It sets the decimals shown and the arrow keys' step. */
  readonly scale: number;
  readonly limit?: Limit;
  readonly onCommit: (value: number) => void;
  /** With this the field may be emptied. */
  readonly onClear?: () => void;
  readonly placeholder?: string;
}

/** Text typed over the value `over`. It lapses when the value changes by other means, such as undo. */
interface Draft {
  readonly over: number | undefined;
  readonly text: string;
  readonly error?: string;
}

/** The `scale` at which the arrow keys step by one. */
export const WHOLE = 100;

const ARROWS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };
const SHIFT_STEPS = 10;

/** Only typed text is ever read back, so the rounding of what is shown cannot reach the value. */
export function NumberField({
  value,
  scale,
  limit,
  onCommit,
  onClear,
  ...labels
}: NumberFieldProps): ReactElement {
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.over !== value) setDraft(undefined);

  function commit(text: string): void {
    const typed = parseNumber(text);
    const cleared = onClear && text.trim() === '';
    const error = cleared ? undefined : typed === undefined ? NOT_A_NUMBER : limit?.(typed);
    setDraft(error ? { over: value, text, error } : undefined);
    if (error || typed === value) return;
    if (typed === undefined) onClear?.();
    else onCommit(typed);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && draft) commit(draft.text);
    if (event.key === 'Escape') setDraft(undefined);
    const steps = ARROWS[event.key];
    const from = draft ? parseNumber(draft.text) : value;
    if (steps === undefined || from === undefined) return;
    event.preventDefault();
    const next = stepped(from, steps * stepAt(scale) * (event.shiftKey ? SHIFT_STEPS : 1));
    if (!limit?.(next)) commit(String(next));
  }

  return (
    <Field
      {...labels}
      value={draft?.text ?? (value === undefined ? '' : formatEditable(value, scale))}
      error={draft?.error}
      onChange={({ target }) => setDraft({ over: value, text: target.value })}
      onBlur={() => draft && commit(draft.text)}
      onKeyDown={onKeyDown}
    />
  );
}
