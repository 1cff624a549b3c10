import { readDesign } from '../formats/design-file';
import { useDesign } from './design';
import { designText } from './files';
import { describeError, notify } from './notices';
import { useResult } from './result';

/** Holds the text of a design file. */
const AUTOSAVE_KEY = 'linkwright.autosave';

/** An autosave that this release cannot read is moved here, where the next edit does not overwrite it. */
const UNREADABLE_KEY = 'linkwright.autosave.unreadable';

type Shelf = Pick<Storage, 'getItem' | 'setItem'>;

/**
 * Brings back the last design, and from then on saves every change. `storage` is a function because merely
 * reaching for the browser's storage throws where the user has blocked it. Returns a function that stops saving.
 */
export function keepAutosaving(storage: () => Shelf): () => void {
  restore(storage);
  const opening = useDesign.getState().design;
  let [changed, warned] = [false, false];

  function save(): void {
    const { design, gesture } = useDesign.getState();
    // A tab that was only looked at must not overwrite the work of another.
    changed ||= design !== opening;
    if (!changed || gesture) return;
    try {
      storage().setItem(AUTOSAVE_KEY, designText());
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
  let text: string | null = null;
  try {
    text = storage().getItem(AUTOSAVE_KEY);
    if (text !== null) useDesign.setState({ design: readDesign(text), arrival: 'replaced' });
  } catch (error) {
    if (text === null) return;
    notify(
      'error',
      `The autosaved design could not be opened, and has been set aside. ${describeError(error)}`,
    );
    try {
      storage().setItem(UNREADABLE_KEY, text);
    } catch {
      // Storage that takes no copy takes no autosave either, so the original stays.
    }
  }
}
