import { getSystemErrorMap } from 'node:util';
import { InputError } from '../design/input-error';

const PLAINER_CAUSES = new Map([
  ['EISDIR', 'it is a folder'],
  ['EEXIST', 'it is a file, not a folder'],
  ['EADDRINUSE', 'the port is taken. Choose another with --port, or any free one with --port 0'],
]);

/** Turns a refusal by the operating system into a message. */
export async function attempt<Result>(action: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const known = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
    if (!known) throw error;
    const [code, cause] = known;
    throw new InputError(`Cannot ${action}: ${PLAINER_CAUSES.get(code) ?? cause}.`);
  }
}
