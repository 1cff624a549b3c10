import type { Design } from '../design/design';
import { InputError } from '../design/input-error';
import { readDesign } from './design-file';
import { type DecodedText, decodeText } from './read/text';

/** Some hundred times the largest design. */
export const LARGEST_FILE_BYTES = 5_000_000;

interface Reader {
  readonly recognises: (text: string) => boolean;
  readonly read: (content: DecodedText, fileName: string) => Design | Promise<Design>;
}

/** An object or a list, perhaps after a comment. A title such as "[draft]" is neither. */
const JSON_START = /^\s*(\/[/*][^{]*)?(\{|\[\s*[[{"\d\]-])/;

/** A declaration, a comment, or a first element. A title such as "<draft>" is none. */
const XML_START = /^\s*<([?!]|([\w.-]+:)?(svg|html)\b)/i;

/** The first that recognises a file reads it. Extensions are not trusted. */
const READERS: readonly Reader[] = [
  { recognises: (text) => JSON_START.test(text), read: openDesign },
  { recognises: (text) => XML_START.test(text), read: openDrawing },
  { recognises: (text) => text.trim() !== '', read: openTable },
];

/** Any file that Linkwright reads, as a design. Throws an `InputError` that starts with the file's name. */
export async function openFile(name: string, bytes: Uint8Array): Promise<Design> {
  try {
    if (bytes.length > LARGEST_FILE_BYTES) {
      throw new InputError(`The file is larger than the limit of ${LARGEST_FILE_BYTES / 1e6} MB.`);
    }
    const content = decodeText(bytes);
    const reader = READERS.find(({ recognises }) => recognises(content.text));
    if (!reader) throw new InputError('The file is empty.');
    return await reader.read(content, name);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function openDesign({ text, lossless }: DecodedText): Design {
  if (lossless) return readDesign(text);
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  throw new InputError(`Line ${line} has a character that is not UTF-8. Save the file as UTF-8.`);
}

async function openDrawing({ text }: DecodedText, fileName: string): Promise<Design> {
  const { readSvg } = await import('./read/svg/svg');
  return { ...readSvg(text), name: stemOf(fileName) };
}

async function openTable({ text }: DecodedText, fileName: string): Promise<Design> {
  const { readTable } = await import('./read/table-design');
  return { ...readTable(text), name: stemOf(fileName) };
}

const stemOf = (fileName: string): string => fileName.replace(/(?<=.)\.[^.]*$/, '');
