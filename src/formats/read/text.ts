import { InputError } from '../../design/input-error';

export interface DecodedText {
  readonly text: string;
  /** False for a legacy code page. Its ASCII comes through; other characters are replaced, never guessed. */
  readonly lossless: boolean;
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) {
    throw new InputError(
      'This is not a text file in UTF-8 or UTF-16. If it is a spreadsheet, save it as CSV or .xlsx and open that.',
    );
  }
  return { text, lossless: isWellFormed(bytes, encoding) };
}

/** Without a mark, UTF-16 shows by the zero byte of a first character that is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function isWellFormed(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
