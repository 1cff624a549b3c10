import { createReadStream } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Design } from '../design/design';
import type { OutputFile } from '../formats/machine';
import { LARGEST_FILE_BYTES, openFile } from '../formats/open';
import { attempt } from './attempt';
import type { Arguments, Host } from './command';
import { readByFlags } from './table-flags';

/** Opens a file, or standard input for `-`. */
export async function loadDesign(
  { file: path, options }: Arguments,
  { tell }: Pick<Host, 'tell'>,
): Promise<Design> {
  const source = (): AsyncIterable<Buffer> => (path === '-' ? process.stdin : createReadStream(path));
  return readByFlags(options, tell, async (reading) => {
    const bytes = await attempt(`read ${path}`, () => readUpToLimit(source()));
    return openFile(path === '-' ? 'stdin' : basename(path), bytes, 'curve', reading);
  });
}

/** Writes the files into the folder, which is made if need be, and returns their paths. */
export async function saveFiles(files: readonly OutputFile[], folder: string): Promise<string[]> {
  await attempt(`write into ${folder}`, () => mkdir(folder, { recursive: true }));
  return Promise.all(
    files.map(async ({ name, bytes }) => {
      const path = join(folder, name);
      await attempt(`write ${path}`, () => writeFile(path, bytes));
      return path;
    }),
  );
}

/** Stops as soon as there is enough for `openFile` to refuse, so an endless stream cannot fill the memory. */
async function readUpToLimit(source: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LARGEST_FILE_BYTES) break;
  }
  return Buffer.concat(chunks);
}
