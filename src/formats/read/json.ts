import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { InputError } from '../../design/input-error';

const FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a number, a list or text in straight double quotes',
  InvalidNumberFormat: 'this number is malformed',
  UnexpectedEndOfNumber: 'this number is cut short',
  PropertyNameExpected: 'a field name in double quotes is missing, or there is a comma too many',
  ValueExpected: 'a value is missing, or there is a comma too many',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the last closing bracket',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`This is not valid JSON: ${firstFault(text)}.`);
  }
}

/** Engines word their errors differently and often give no place, so a second parser looks for it. */
function firstFault(text: string): string {
  const faults: ParseError[] = [];
  try {
    parse(text, faults, { disallowComments: true });
  } catch {
    return 'its brackets are nested too deeply';
  }
  const { error, offset } = faults.at(0) ?? { offset: text.length };
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const cause =
    offset >= text.trimEnd().length ? 'the file ends too early' : error && FAULTS[printParseErrorCode(error)];
  return `at line ${lines.length}, column ${lines[lines.length - 1].length + 1}, ${cause ?? 'a character is out of place'}`;
}
