/* Designs in the browser's storage. Each has a key of its own, so that tabs never write over each other's. */

export type DesignStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

export interface Entry {
  readonly key: string;
  /** The text of a design file, unless it has been damaged. */
  readonly text: string;
  /** Whether the user kept it, or the autosave set it aside. */
  readonly group: 'kept' | 'recovered';
  /** When it was stored, in milliseconds since 1970. An unreadable autosave has no time. */
  readonly time?: number;
}

/** The time is in the key, which leaves the value a plain design file. */
const ENTRY_KEY = /^linkwright\.(kept|recovered)\.(\d{1,15})\.\w+$/;

const UNREADABLE_KEY = /^linkwright\.autosave\b.*\.unreadable$/;

/** An autosave that this release cannot read is copied here, where the next edit does not overwrite it. */
export const unreadableKey = (autosaveKey: string): string => `${autosaveKey}.unreadable`;

/** Newest first. */
export function listEntries(storage: DesignStorage): Entry[] {
  return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
    .flatMap((key) => entryAt(storage, key) ?? [])
    .sort((a, b) => (b.time ?? 0) - (a.time ?? 0) || (a.key < b.key ? -1 : 1));
}

function entryAt(storage: DesignStorage, key: string): Entry | undefined {
  const match = ENTRY_KEY.exec(key);
  const text = match || UNREADABLE_KEY.test(key) ? storage.getItem(key) : null;
  if (text === null) return undefined;
  const group = match?.[1] === 'kept' ? 'kept' : 'recovered';
  return { key, text, group, time: match ? Number(match[2]) : undefined };
}

let lastTime = 0;

/** Returns its key. Throws where the storage is full or forbidden. */
export function addEntry(storage: DesignStorage, group: Entry['group'], text: string): string {
  // Rising times keep this tab's entries in order, and the random part keeps them apart from another tab's.
  lastTime = Math.max(Date.now(), lastTime + 1);
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  const key = `linkwright.${group}.${lastTime}.${random.toString(36)}`;
  storage.setItem(key, text);
  return key;
}

export const isStorageFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'QuotaExceededError';
