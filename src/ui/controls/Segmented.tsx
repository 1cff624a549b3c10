import { type ReactElement, useId } from 'react';
import styles from './Tabs.module.css';

interface SegmentedProps<Value> {
  readonly label: string;
  readonly options: readonly { readonly value: Value; readonly name: string }[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** One of a few values. Radio buttons, in the look of inline tabs. */
export function Segmented<Value>({ label, options, value, onChange }: SegmentedProps<Value>): ReactElement {
  const group = useId();
  return (
    <div className={styles.inline}>
      <div className={styles.list} role="radiogroup" aria-label={label}>
        {options.map((option) => (
          <label key={option.name} className={styles.radio}>
            <input
              type="radio"
              name={group}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.name}
          </label>
        ))}
      </div>
    </div>
  );
}
