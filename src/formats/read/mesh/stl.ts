import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { InputError } from '../../../design/input-error';
import { STL_BYTES, stlLength, stlTriangleCount } from '../signature';
import type { Corners } from './corners';
import { faultAt, statementsOf, vertexOf } from './statements';

/** In characters: room for "endsolid" and a long name. */
const LAST_LINE = 2000;

export function readBinaryStl(bytes: Uint8Array): Corners {
  const count = stlTriangleCount(bytes);
  if (count === undefined) throw new InputError('The file is cut short within its header. Export it again.');
  const present = Math.floor((bytes.length - STL_BYTES.header) / STL_BYTES.triangle);
  if (present !== count) {
    const cause = present < count ? 'cut short' : 'damaged';
    throw new InputError(
      `The file is ${cause}: its header announces ${count} triangles, and it has ${present}. Export it again.`,
    );
  }
  // The loader knows a binary file by its exact length, so any padding must go.
  const { buffer } = new Uint8Array(bytes.subarray(0, stlLength(count)));
  return new STLLoader().parse(buffer).getAttribute('position').array;
}

export function readAsciiStl(text: string): Corners {
  if (!/endsolid[^\r\n]*$/i.test(text.slice(-LAST_LINE).replace(/\W+$/, ''))) {
    throw new InputError('The file is cut short: it does not end with "endsolid". Export it again.');
  }
  const corners: number[] = [];
  let vertices = 0;
  for (const statement of statementsOf(text)) {
    if (statement.keyword === 'vertex') {
      corners.push(...vertexOf(statement));
      vertices += 1;
    } else if (statement.keyword === 'endfacet') {
      if (vertices !== 3) throw faultAt(statement, `this facet has ${vertices} vertices, not 3.`);
      vertices = 0;
    } else if (statement.keyword === 'endsolid' && vertices > 0) {
      throw faultAt(statement, 'the last facet has no "endfacet".');
    }
  }
  if (vertices > 0) throw new InputError('The last facet has no "endfacet".');
  return corners;
}
