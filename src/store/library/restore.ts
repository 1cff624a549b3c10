/* Bringing the autosaves back when the studio starts. */
import type { Design } from '../../design/design';
import { readDesign } from '../../formats/design-file';
import { useDesign } from '../design';
import { describeError, notify } from '../notices';
import { designAt, shelved, SHELVED_KINDS, useParked, type WorkbenchKind, workbenchOf } from '../workbenches';
import { type DesignStorage, unreadableKey } from './entries';
import { AUTOSAVE_KEYS, overwrite, read, shelfKey } from './slots';
import { resumeWork } from './work';

export const KINDS = Object.keys(AUTOSAVE_KEYS) as WorkbenchKind[];

/** Holds the workbench that was last on screen. */
export const WORKBENCH_KEY = 'linkwright.workbench';

export function restore(storage: () => DesignStorage): void {
  const saved = new Map(KINDS.map((kind) => [kind, readAutosave(storage, AUTOSAVE_KEYS[kind])]));
  const last = read(storage, WORKBENCH_KEY);
  const workbench = KINDS.find((kind) => kind === last) ?? 'poses';
  const opening = saved.get(workbench) ?? designAt(workbench, {});
  if (opening) useDesign.setState({ design: opening, arrival: 'replaced', past: [], future: [] });
  for (const kind of SHELVED_KINDS) {
    const design = readAutosave(storage, shelfKey(kind));
    if (design) shelved.set(kind, design);
  }
  for (const design of saved.values()) {
    if (!design || workbenchOf(design) === workbench) continue;
    useParked.setState({ [workbenchOf(design)]: design });
  }
}

function readAutosave(storage: () => DesignStorage, key: string): Design | undefined {
  const text = read(storage, key);
  if (text === null) return undefined;
  try {
    const design = readDesign(text);
    resumeWork(design, text);
    return design;
  } catch (error) {
    notify(
      'error',
      `The autosaved design could not be opened, and has been set aside in My designs. ${describeError(error)}`,
    );
    try {
      // An earlier copy is recovered and not destroyed.
      overwrite(storage(), { keys: [unreadableKey(key)], text });
    } catch {
      // The original stays, and is recovered before anything overwrites it.
    }
    return undefined;
  }
}
