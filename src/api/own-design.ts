/* A caller's data goes through the reader of design files, so it gets the same checks, limits and messages. */
import { type Design, DESIGN_FORMAT, DESIGN_VERSION } from '../design/design';
import { readDesign } from '../formats/design-file';
import { isRecord } from '../formats/read/json';
import { InputError } from '../input/input-error';

/** A checked copy, which shares nothing with what was given. */
export function ownDesign(given: unknown): Design {
  if (!isRecord(given))
    throw new InputError(
      'A design is an object with a "task". For the text of a file, call readDesign first.',
    );
  const { format = DESIGN_FORMAT, version = DESIGN_VERSION, ...rest } = given;
  return readDesign(JSON.stringify({ format, version, ...rest }, onlyFinite));
}

/** JSON would write null for these, and the message would name a value that the caller never gave. */
function onlyFinite(field: string, value: unknown): unknown {
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  const place = /^\d+$/.test(field) ? `Entry ${field} of a list` : `The field "${field}"`;
  throw new InputError(`${place} is ${value}. Every number must be finite.`);
}
