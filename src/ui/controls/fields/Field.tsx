import { Input } from '@base-ui/react/input';
import { type ComponentProps, type ReactElement, useId } from 'react';
import styles from './Field.module.css';

export interface FieldLabels {
  /** The accessible name. */
  readonly label: string;
  /** A letter before the value, and the world axis whose colour it takes. */
  readonly mark?: string;
  readonly axis?: 'x' | 'y' | 'z';
  readonly unit?: string;
}

interface FieldProps extends FieldLabels, ComponentProps<'input'> {
  readonly error?: string;
}

/** The box round a typed number, with its complaint if there is one. */
export function Field({ label, mark, axis, unit, error, ...input }: FieldProps): ReactElement {
  const errorId = useId();
  return (
    <span className={styles.field}>
      <label className={styles.box}>
        {mark && (
          <span className={styles.mark} data-axis={axis} aria-hidden>
            {mark}
          </span>
        )}
        <Input
          aria-label={label}
          aria-invalid={error ? true : undefined}
          aria-describedby={error && errorId}
          autoComplete="off"
          spellCheck={false}
          onFocus={({ currentTarget }) => currentTarget.select()}
          {...input}
        />
        {unit && <span aria-hidden>{unit}</span>}
      </label>
      {error && (
        <span id={errorId} role="alert" className={styles.error}>
          {error}
        </span>
      )}
    </span>
  );
}
