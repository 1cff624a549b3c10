import type { Capsule } from '../../bodies/bodies';
import { MILLIMETRES_PER_UNIT } from '../../design/design';
import { InputError } from '../../design/input-error';
import {
  centroid,
  cross,
  diameter,
  length,
  ORIGIN,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector';
import type { Machine, OutputFile } from '../machine';
import { capsulesOf } from './capsules';
import { type Triangle, uniteCapsules } from './solid';

const BYTES = { header: 80, count: 4, triangle: 50 };

/** STL has seven digits. A linkage more than this many of its own sizes from the origin is moved there. */
const FAR = 10;

/** Corners nearer than this share of the largest coordinate could round to one, and tear the surface. */
const RESOLUTION = 2 ** -21;

/** Simplifying leaves a few such corners now and then, so it is tried coarser, up to this share of a radius. */
const COARSEST_DETAIL = 0.01;

/** One binary STL for each link, all in one frame, so that together they show the linkage at home. */
export async function write({ linkage, bodies, units }: Machine, stem: string): Promise<OutputFile[]> {
  if (!bodies) return [];
  const ends = bodies.pins.flatMap(({ from, to }) => [from, to]);
  const origin = length(centroid(ends)) > FAR * diameter(ends) ? centroid(ends) : ORIGIN;
  const factor = MILLIMETRES_PER_UNIT[units];
  const placed = (point: Vec3): Vec3 => scale(subtract(point, origin), factor);
  const finest = RESOLUTION * Math.max(...ends.map(placed).map(length));
  const title = `Linkwright, mm, origin at ${origin.map((part) => Number((part * factor).toPrecision(10))).join(' ')}`;

  return Promise.all(
    linkage.links.map(async (id, link): Promise<OutputFile> => {
      const capsules = capsulesOf(bodies, link).map(({ from, to, radius }): Capsule => ({
        from: placed(from),
        to: placed(to),
        radius: radius * factor,
        link,
      }));
      const bytes = binaryStl(title, await watertightSurface(id, capsules, finest));
      return { name: `${stem}-${id}.stl`, mediaType: 'model/stl', bytes };
    }),
  );
}

async function watertightSurface(
  id: string,
  capsules: readonly Capsule[],
  finest: number,
): Promise<Triangle[]> {
  const coarsest = COARSEST_DETAIL * Math.min(...capsules.map(({ radius }) => radius));
  for (let detail = finest; detail <= coarsest; detail *= 2) {
    const triangles = await uniteCapsules(capsules, detail);
    if (survivesRounding(triangles)) return triangles;
  }
  throw new InputError(
    `The bars of ${id} are too thin for the seven digits of STL. Use a larger bar radius.`,
  );
}

/** A reader joins corners that are equal in single precision. No edge may then vanish or be used twice. */
function survivesRounding(triangles: readonly Triangle[]): boolean {
  const edges = triangles.flatMap((triangle) => {
    const [a, b, c] = triangle.map((corner) => corner.map(Math.fround).join());
    return a === b || b === c || c === a ? [] : [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`];
  });
  return triangles.length > 0 && new Set(edges).size === 3 * triangles.length;
}

function binaryStl(title: string, triangles: readonly Triangle[]): Uint8Array<ArrayBuffer> {
  const start = BYTES.header + BYTES.count;
  const bytes = new Uint8Array(start + BYTES.triangle * triangles.length);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto(title.padEnd(BYTES.header), bytes.subarray(0, BYTES.header));
  view.setUint32(BYTES.header, triangles.length, true);
  triangles.forEach(([a, b, c], index) => {
    const normal = unit(cross(subtract(b, a), subtract(c, a)));
    [...normal, ...a, ...b, ...c].forEach((value, slot) => {
      view.setFloat32(start + BYTES.triangle * index + Float32Array.BYTES_PER_ELEMENT * slot, value, true);
    });
  });
  return bytes;
}
