import type { OutputFile } from './machine';

/** One fixed time makes equal files give equal bytes. Zip stores local time, so this has no zone. */
const TIMESTAMP = '2000-01-01T12:00:00';

/** For a download: the file itself if there is just one, else a zip of them all. */
export async function asOneFile(files: readonly OutputFile[], baseName: string): Promise<OutputFile> {
  if (files.length === 1) return files[0];
  const { zipSync } = await import('fflate');
  const entries = Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));
  return {
    name: `${baseName}.zip`,
    mediaType: 'application/zip',
    bytes: new Uint8Array(zipSync(entries, { mtime: TIMESTAMP })),
    warnings: [...new Set(files.flatMap(({ warnings = [] }) => warnings))],
  };
}
