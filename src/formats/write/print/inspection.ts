/* Checks of parts as a slicer gets them, which the tests and the benchmark share. */
import { BufferGeometry, Float32BufferAttribute, Line3, Vector3 } from 'three';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import type { Bodies } from '../../../bodies/bodies';
import { separationFrom } from '../../../bodies/hull-gap';
import type { MeshedPart } from '../../../bodies/parts/part';
import type { Vec3 } from '../../../geometry/vector';
import { jointsOf, type Linkage } from '../../../linkage/linkage';
import type { OutputFile } from '../../machine';

export interface Specimen {
  readonly id: string;
  readonly link: number;
  readonly geometry: BufferGeometry;
}

export const readStl = ({ bytes }: OutputFile): BufferGeometry => new STLLoader().parse(bytes.buffer);

/** Where the origin of an STL file lies in the design, by its header. */
export function originOf({ bytes }: OutputFile): Vec3 {
  const [x, y, z] = new TextDecoder().decode(bytes.subarray(0, 80)).trim().split(' ').slice(-3).map(Number);
  return [x, y, z];
}

export function specimenOf({ id, link, mesh }: MeshedPart): Specimen {
  const positions = new Float32BufferAttribute([...mesh.vertices], 3);
  return {
    id,
    link,
    geometry: new BufferGeometry().setAttribute('position', positions).setIndex([...mesh.triangles]),
  };
}

export function trianglesOf(geometry: BufferGeometry): Vector3[][] {
  const positions = (geometry.index ? geometry.toNonIndexed() : geometry).getAttribute('position');
  return Array.from({ length: positions.count / 3 }, (_, face) =>
    [0, 1, 2].map((corner) => new Vector3().fromBufferAttribute(positions, 3 * face + corner)),
  );
}

export const volumeOf = (triangles: readonly Vector3[][]): number =>
  triangles.reduce((sum, [a, b, c]) => sum + a.dot(b.clone().cross(c)) / 6, 0);

/** With equal corners welded: whether each edge is passed once each way, and all hang together. */
export function isOneWatertightPiece(triangles: readonly Vector3[][]): boolean {
  const onward = new Map<string, Set<string>>();
  for (const triangle of triangles) {
    const corners = triangle.map((corner) => corner.toArray().join());
    for (const [side, from] of corners.entries()) {
      const [to, next] = [corners[(side + 1) % 3], onward.get(from) ?? new Set<string>()];
      if (to === from || next.has(to)) return false;
      onward.set(from, next.add(to));
    }
  }
  const reached = new Set([...onward.keys()].slice(0, 1));
  for (const from of reached) {
    for (const to of onward.get(from) ?? []) {
      if (!onward.get(to)?.has(from)) return false;
      reached.add(to);
    }
  }
  return reached.size > 0 && reached.size === onward.size;
}

/** How far the part juts out of its link's bars, the pins of its joints and the stand, in radii of those or of the drive's pin. */
export function jutOf(
  linkage: Linkage,
  { bars, pins, solids = [] }: Bodies,
  { link, geometry }: Specimen,
  factor: number,
): number {
  const capsules = [
    ...bars.filter((bar) => bar.link === link),
    ...jointsOf(linkage, link).map((joint) => pins[joint]),
  ];
  const stand = solids.filter(({ role }) => role === 'foot' || role === 'motor' || role === 'crank');
  const rods = capsules.map(({ from, to }) => new Line3(new Vector3(...from), new Vector3(...to)));
  const [positions, point, nearest] = [geometry.getAttribute('position'), new Vector3(), new Vector3()];
  let most = -1;
  for (let index = 0; index < positions.count; index++) {
    point.fromBufferAttribute(positions, index).divideScalar(factor);
    const shares = rods.map(
      (rod, k) => rod.closestPointToPoint(point, true, nearest).distanceTo(point) / capsules[k].radius,
    );
    const jut = Math.min(...shares) - 1;
    if (jut <= most) continue;
    const gaps = stand.map((solid) => separationFrom(solid, [point.toArray()]).distance - solid.radius);
    most = Math.max(most, Math.min(jut, Math.min(...gaps) / pins[linkage.drive].radius));
  }
  return most;
}
