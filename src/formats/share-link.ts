/* A design in the fragment of an address, which a browser never sends to a server: its file, as zlib in base64url. */
import type { Design } from '../design/design';
import { InputError } from '../design/input-error';
import { readDesign } from './design-file';
import { LARGEST_FILE_BYTES } from './open';
import { unpack } from './read/unpack';

const PREFIX = '#design=';

/** Half of what Chromium takes as an address. */
const LONGEST_FRAGMENT = 1_000_000;

export const holdsDesign = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** Throws an `InputError` if the design is too large for a link. */
export async function writeFragment(design: Design): Promise<string> {
  const text = new Blob([JSON.stringify(design)]);
  const packed = await new Response(
    text.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  if (base64.length > LONGEST_FRAGMENT || text.size > LARGEST_FILE_BYTES)
    throw new InputError('This design is too large for a link. Save it, and send the file.');
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Throws an `InputError`. */
export async function readFragment(fragment: string): Promise<Design> {
  // A full stop or a bracket after a link in a message is often taken along with it.
  const base64 = /^[\w-]*/.exec(fragment.slice(PREFIX.length))?.[0] ?? '';
  const text = await textIn(base64.replaceAll('-', '+').replaceAll('_', '/')).catch((error: unknown) => {
    throw error instanceof InputError
      ? error
      : new InputError('The link is cut short or damaged. Ask for it again, or for the saved file.');
  });
  return readDesign(text);
}

async function textIn(base64: string): Promise<string> {
  const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const bytes = await unpack(packed, 'deflate', LARGEST_FILE_BYTES);
  if (bytes) return new TextDecoder().decode(bytes);
  throw new InputError(`The link unpacks to more than the limit of ${LARGEST_FILE_BYTES / 1e6} MB.`);
}
