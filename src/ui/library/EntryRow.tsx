import { Dialog } from '@base-ui/react/dialog';
import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import {
  deleteEntry,
  downloadEntry,
  duplicateEntry,
  type Listed,
  openEntry,
  type Readable,
  renameEntry,
  titleOf,
} from '../../store/library/library';
import { workbenchOf } from '../../store/workbenches';
import { IconButton } from '../controls/Button';
import { WORKBENCHES } from '../shell/workbenches';
import styles from './library.module.css';

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function EntryRow({ entry }: { readonly entry: Listed }): ReactElement {
  return (
    <li className={styles.row}>
      {entry.design ? (
        <ReadableEntry entry={entry} />
      ) : (
        <div className={styles.entry}>
          <strong>{titleOf(entry)}</strong> <span data-failed>{entry.fault}</span>
        </div>
      )}
      <IconButton icon={Download} label="Download" onClick={() => downloadEntry(entry)} />
      <IconButton icon={Trash2} label="Delete" onClick={() => deleteEntry(entry)} />
    </li>
  );
}

function ReadableEntry({ entry }: { readonly entry: Readable }): ReactElement {
  const { design, time } = entry;
  const [renaming, setRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);
  const details = [WORKBENCHES[workbenchOf(design)].name, time !== undefined && TIME.format(time)];

  function finish(name: string): void {
    setRenaming(false);
    if (name !== (design.name ?? '')) renameEntry(entry, name);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    // Escape must not close the dialog, nor Enter press the button that gets the focus.
    event.stopPropagation();
    event.preventDefault();
    if (event.key === 'Escape') event.currentTarget.value = design.name ?? '';
    renameButton.current?.focus();
  }

  return (
    <>
      {renaming ? (
        <input
          className={styles.name}
          aria-label="New name"
          autoComplete="off"
          spellCheck={false}
          defaultValue={design.name}
          ref={selectAll}
          onBlur={({ target }) => finish(target.value.trim())}
          onKeyDown={onKeyDown}
        />
      ) : (
        <Dialog.Close className={styles.entry} onClick={() => openEntry(entry)}>
          <strong>{titleOf(entry)}</strong> <span>{details.filter(Boolean).join(' · ')}</span>
        </Dialog.Close>
      )}
      <IconButton icon={Pencil} label="Rename" ref={renameButton} onClick={() => setRenaming(true)} />
      <IconButton icon={Copy} label="Duplicate" onClick={() => duplicateEntry(entry)} />
    </>
  );
}

function selectAll(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}
