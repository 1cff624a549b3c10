import type { Design, Task } from '../design/design';
import { readDesign } from '../formats/design-file';
import { useDesign } from './design';
import { designText } from './files';
import { describeError, notify } from './notices';
import { useResult } from './result';
import { designAt, shelved, SHELVED_KINDS, type WorkbenchKind, useParked, workbenchOf } from './workbenches';

/** Each holds the text of a design file. */
const AUTOSAVE_KEYS: Record<WorkbenchKind, string> = {
  poses: 'linkwright.autosave',
  curve: 'linkwright.autosave.curve',
  motion: 'linkwright.autosave.motion',
  'four-bar': 'linkwright.autosave.four-bar',
  robots: 'linkwright.autosave.robots',
};

const KINDS = Object.keys(AUTOSAVE_KEYS) as WorkbenchKind[];

/** Holds the kind of task that was last on screen. */
const WORKBENCH_KEY = 'linkwright.workbench';

/** Holds the last design of one kind of task, where a workbench has several. */
const shelfKey = (kind: Task['kind']): string => `linkwright.autosave.task.${kind}`;

/** An autosave that this release cannot read is copied here, where the next edit does not overwrite it. */
const unreadableKey = (key: string): string => `${key}.unreadable`;

type Shelf = Pick<Storage, 'getItem' | 'setItem'>;

/**
 * Brings back each workbench's last design, and from then on saves every change. `storage` is a function because
 * merely reaching for the browser's storage throws where the user has blocked it. Returns a function that stops
 * saving.
 */
export function keepAutosaving(storage: () => Shelf): () => void {
  restore(storage);
  const opening = useDesign.getState().design;
  // A workbench that was only looked at must not overwrite the work of another browser tab.
  const untouched = new Map(KINDS.map((kind) => [kind, designAt(kind)])).set(workbenchOf(opening), opening);
  let [workbench, warned] = [workbenchOf(opening), false];

  function save(): void {
    const { design, gesture } = useDesign.getState();
    if (gesture) return;
    const kind = workbenchOf(design);
    if (untouched.get(kind) !== design) untouched.delete(kind);
    const changed = !untouched.has(kind);
    try {
      if (changed) {
        const text = designText();
        storage().setItem(AUTOSAVE_KEYS[kind], text);
        if (SHELVED_KINDS.includes(design.task.kind)) storage().setItem(shelfKey(design.task.kind), text);
      }
      if (changed || kind !== workbench) storage().setItem(WORKBENCH_KEY, kind);
      workbench = kind;
    } catch {
      if (!warned)
        notify('error', 'This browser does not let the studio autosave. Use Save to keep your design.');
      warned = true;
    }
  }

  // Waiting a moment lets the result's phase catch up, so that no design is saved with another's result.
  const stops = [
    useDesign.subscribe(() => queueMicrotask(save)),
    useResult.subscribe(({ phase }) => phase === 'done' && queueMicrotask(save)),
  ];
  return () => stops.forEach((stop) => stop());
}

function restore(storage: () => Shelf): void {
  const saved = new Map(KINDS.map((kind) => [kind, readAutosave(storage, AUTOSAVE_KEYS[kind])]));
  const last = read(storage, WORKBENCH_KEY);
  const workbench = KINDS.find((kind) => kind === last) ?? 'poses';
  const opening = saved.get(workbench) ?? designAt(workbench, {});
  if (opening) useDesign.setState({ design: opening, arrival: 'replaced' });
  for (const kind of SHELVED_KINDS) {
    const design = readAutosave(storage, shelfKey(kind));
    if (design) shelved.set(kind, design);
  }
  for (const design of saved.values()) {
    if (design && workbenchOf(design) !== workbench) useParked.setState({ [workbenchOf(design)]: design });
  }
}

function readAutosave(storage: () => Shelf, key: string): Design | undefined {
  const text = read(storage, key);
  if (text === null) return undefined;
  try {
    return readDesign(text);
  } catch (error) {
    notify(
      'error',
      `The autosaved design could not be opened, and has been set aside. ${describeError(error)}`,
    );
    try {
      storage().setItem(unreadableKey(key), text);
    } catch {
      // Storage that takes no copy takes no autosave either, so the original stays.
    }
    return undefined;
  }
}

function read(storage: () => Shelf, key: string): string | null {
  try {
    return storage().getItem(key);
  } catch {
    return null;
  }
}
