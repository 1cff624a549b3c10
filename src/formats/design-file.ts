import { type Design, DESIGN_FORMAT, DESIGN_VERSION, designSchema } from '../design/design';
import { InputError } from '../design/input-error';
import { LINKAGE_FORMAT } from './machine';
import { isRecord, parseJson } from './read/json';
import { validate } from './read/validate';
import { migrate } from './versions/migrations';
import { readableJson } from './write/readable-json';

/** Reads in stages, so that the user learns whether a file is broken, foreign, too new or wrongly filled in. */
export function readDesign(text: string): Design {
  const data = parseJson(text);
  checkFormat(data);
  checkRelease(data);
  return validate(designSchema, migrate(data));
}

export function writeDesign(design: Design): string {
  const { format, version, name, units, ...rest } = design;
  return readableJson({ format, version, name, units, ...rest });
}

function checkFormat(data: unknown): asserts data is Record<string, unknown> {
  const format = isRecord(data) ? data.format : undefined;
  if (format === LINKAGE_FORMAT) {
    throw new InputError(
      'This is a linkage file, a result that Linkwright exports. Open the design that it came from.',
    );
  }
  if (format !== DESIGN_FORMAT) {
    throw new InputError(`This is not a Linkwright design: it lacks "format": "${DESIGN_FORMAT}".`);
  }
}

function checkRelease({ version }: Record<string, unknown>): void {
  if (typeof version === 'number' && version > DESIGN_VERSION) {
    throw new InputError(
      `This design is of version ${version}, and this Linkwright reads version ${DESIGN_VERSION}. Open it in a newer Linkwright.`,
    );
  }
}
