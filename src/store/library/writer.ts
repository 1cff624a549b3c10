import type { Design } from '../../design/design';
import { writeDesign } from '../../formats/design-file';
import { useDesign } from '../design';
import { designText } from '../files';
import { notify } from '../notices';
import type { DesignStorage } from './entries';
import { ALL_KEYS, keysOf, overwrite, read } from './slots';
import { workOf } from './work';

const OTHER_TAB = 'Another tab had autosaved a different design here. It is kept in My designs.';

/** Writes designs to their keys, and remembers enough to tell this tab's autosaves from another's. */
export function autosaveWriter(storage: () => DesignStorage): (design: Design) => void {
  const own = new Map<string, { readonly text: string; readonly edited: boolean }>();
  const foundAtStart = new Map(ALL_KEYS.map((key) => [key, read(storage, key)]));
  let warned = false;
  return (design) => {
    const [keys, work] = [keysOf(design), workOf(design)];
    const text = design === useDesign.getState().design ? designText() : writeDesign(design);
    // With nothing new to say, this tab leaves another's later autosave where it is.
    if (!keys.every((key) => own.get(key)?.text === text)) {
      const known = keys.map((key) => own.get(key)?.text ?? foundAtStart.get(key));
      const isSpare = (old: string): boolean =>
        keys.some((key) => own.get(key)?.text === old && !own.get(key)?.edited);
      const recovered = overwrite(storage(), { keys, text, earlier: work.saved, isSpare });
      if (!warned && recovered.some((old) => !known.includes(old))) {
        notify('info', OTHER_TAB);
        warned = true;
      }
    }
    work.saved = text;
    for (const key of keys) own.set(key, { text, edited: work.edited });
  };
}
