import type { RhinoModule } from 'rhino3dm';

let loading: Promise<RhinoModule> | undefined;

async function start(): Promise<RhinoModule> {
  try {
    // Unlike the package's main file, this one is a module that looks for its wasm beside itself.
    const { default: load } = await import('rhino3dm/rhino3dm.module.js');
    return await load();
  } catch (error) {
    // A download that failed may succeed next time.
    loading = undefined;
    throw error;
  }
}

export const loadRhino = (): Promise<RhinoModule> => (loading ??= start());

/** Hands an object of the library, which lives in wasm memory, to a scope. */
export type Own = <Held extends object>(held: Held) => Held;

/** Does `work`, and then frees all that it passed to `own`. */
export function scoped<Result>(rhino: RhinoModule, work: (own: Own) => Result): Result {
  // Every object inherits this, though the types omit it and the tables hide it with a `delete` of their own.
  const free = Reflect.get(rhino.File3dm.prototype, 'delete') as (this: object) => void;
  const owned: object[] = [];
  try {
    return work((held) => {
      owned.push(held);
      return held;
    });
  } finally {
    for (const held of owned.reverse()) free.call(held);
  }
}
