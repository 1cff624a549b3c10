import * as file from '../formats/design-file';
import { InputError } from '../input/input-error';
import { ownDesign } from './own-design';
import type { Design } from './types/design';

/** The design in the text of a design file. Throws an `InputError` that names the faulty field. */
export function readDesign(text: string): Design {
  if (typeof text !== 'string') throw new InputError('readDesign takes the text of a design file.');
  // Node, unlike a browser, leaves a byte order mark in the text that it reads.
  return file.readDesign(text.replace(/^\uFEFF/, ''));
}

/** The text of a design file, which the studio and the command open. Throws an `InputError` if they would not. */
export function writeDesign(design: Design): string {
  return file.writeDesign(ownDesign(design));
}
