import { ChevronDown } from 'lucide-react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import styles from './Select.module.css';

export interface Option<Value> {
  readonly value: Value;
  readonly name: string;
  readonly disabled?: boolean;
  /** Options of one group stand together under its name. */
  readonly group?: string;
}

interface SelectProps<Value> {
  readonly label: string;
  readonly options: readonly Option<Value>[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** Space opens the list and letters search it, so neither may reach the studio's shortcuts. */
function keepPlainKeys(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
}

/** One of many values. The browser's own list copes with hundreds, and can be searched by typing. */
export function Select<Value>({ label, options, value, onChange }: SelectProps<Value>): ReactElement {
  const chosen = options.findIndex((option) => option.value === value);
  const groups = [...new Set(options.map(({ group }) => group))];
  const itemsOf = (own: string | undefined): ReactNode =>
    options.map(
      ({ name, disabled, group }, index) =>
        group === own && (
          <option key={index} value={index} disabled={disabled}>
            {name}
          </option>
        ),
    );
  return (
    <span className={styles.select}>
      <select
        aria-label={label}
        value={chosen}
        onChange={({ target }) => onChange(options[Number(target.value)].value)}
        onKeyDown={keepPlainKeys}
      >
        {chosen < 0 && (
          <option value={chosen} disabled>
            Choose…
          </option>
        )}
        {itemsOf(undefined)}
        {groups.map(
          (group) =>
            group && (
              <optgroup key={group} label={group}>
                {itemsOf(group)}
              </optgroup>
            ),
        )}
      </select>
      <ChevronDown />
    </span>
  );
}
