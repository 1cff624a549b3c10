/*
 * The one loader of OpenCascade, in replicad's build. It is called directly, since replicad's own booleans take no
 * fuzzy tolerance and leave their memory to the garbage collector.
 */
import type { OpenCascadeInstance } from 'replicad-opencascadejs';
import type { Own } from '../../../geometry/solid/kernel';

export interface Kernel {
  readonly oc: OpenCascadeInstance;
  readonly own: Own;
}

let loading: Promise<OpenCascadeInstance> | undefined;

async function start(): Promise<OpenCascadeInstance> {
  try {
    // Imported apart, it stays a file of its own in a build, which its licence (LGPL) lets users replace.
    const { default: load } = await import('replicad-opencascadejs');
    // It prints statistics of each transfer, and the command keeps standard output for paths.
    return await load({ print: () => undefined });
  } catch (error) {
    // A download that failed may succeed next time.
    loading = undefined;
    throw error;
  }
}

export const openCascade = (): Promise<OpenCascadeInstance> => (loading ??= start());

/** Does `work`, which must not wait for anything, and then frees all that it passed to `own`. */
export function scoped<Result>(oc: OpenCascadeInstance, work: (kernel: Kernel) => Result): Result {
  const owned: { delete(): void }[] = [];
  const own: Own = (held) => {
    owned.push(held);
    return held;
  };
  try {
    return work({ oc, own });
  } finally {
    for (const held of owned.reverse()) held.delete();
  }
}
