import { type KeyboardEvent, type ReactElement, useEffect, useState } from 'react';
import { rename } from '../../store/edits/choices';
import { useDesign } from '../../store/design';
import styles from './Header.module.css';

export function DesignName(): ReactElement {
  const name = useDesign(({ design }) => design.name ?? '');
  const [draft, setDraft] = useState<string>();

  useEffect(() => {
    document.title = name ? `${name} · Linkwright` : 'Linkwright';
  }, [name]);

  function commit(): void {
    if (draft !== undefined) rename(draft.trim());
    setDraft(undefined);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter') commit();
    if (key === 'Escape') setDraft(undefined);
  }

  return (
    <input
      className={styles.name}
      aria-label="Design name"
      placeholder="Untitled design"
      autoComplete="off"
      spellCheck={false}
      value={draft ?? name}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={commit}
      onKeyDown={onKeyDown}
    />
  );
}
