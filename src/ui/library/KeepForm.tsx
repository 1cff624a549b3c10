import { BookmarkPlus } from 'lucide-react';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { useDesign } from '../../store/design';
import { rename } from '../../store/edits/choices';
import { keepPresent, namesakeOf, UNTITLED, useLibrary } from '../../store/library/library';
import { Button } from '../controls/Button';
import styles from './library.module.css';

/** Keeps the design on screen, which takes the name that is typed here. */
export function KeepForm(): ReactElement {
  const design = useDesign((state) => state.design);
  const [name, setName] = useState(design.name ?? '');
  const replaces = useLibrary(({ listed }) => namesakeOf({ ...design, name: name.trim() }, listed));

  function keep(event: SyntheticEvent): void {
    event.preventDefault();
    rename(name.trim());
    void keepPresent();
  }

  return (
    <form className={styles.keep} onSubmit={keep}>
      <input
        className={styles.name}
        aria-label="Name to keep it under"
        placeholder={UNTITLED}
        autoComplete="off"
        spellCheck={false}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <Button type="submit" look="primary" icon={BookmarkPlus}>
        {replaces ? 'Replace the kept one' : 'Keep this design'}
      </Button>
    </form>
  );
}
