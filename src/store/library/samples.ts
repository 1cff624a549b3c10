/* For tests. */
import type { DesignStorage } from './entries';

/** A browser's storage over `items`, which is full at `quota()` characters of values. */
export function memoryStorage(items: Map<string, string>, quota = (): number => Infinity): DesignStorage {
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()].at(index) ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => void items.delete(key),
    setItem(key, text) {
      const used = [...items].reduce((sum, [other, value]) => sum + (other === key ? 0 : value.length), 0);
      if (used + text.length > quota()) throw new DOMException('Full', 'QuotaExceededError');
      items.set(key, text);
    },
  };
}
