/* Checks of parts as a slicer gets them, which the tests and the benchmark share. They use none of our geometry. */
import { type BufferGeometry, Line3, Matrix4, Quaternion, Vector3 } from 'three';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { MeshBVH } from 'three-mesh-bvh';
import type { Bodies } from '../../../bodies/bodies';
import { jointsOf, type Linkage } from '../../../linkage/linkage';
import { placer } from '../../../linkage/place';
import { anglesRoundTurn } from '../../../math/angle';
import type { OutputFile } from '../../machine';

export interface Specimen {
  readonly id: string;
  readonly link: number;
  readonly geometry: BufferGeometry;
}

export const readStl = ({ bytes }: OutputFile): BufferGeometry => new STLLoader().parse(bytes.buffer);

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
      const [to, next] = [corners[(side + 1) % 3], onward.get(from) ?? new Set()];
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

/** How far the part juts out of its link's bars and the pins of its joints, as a share of their radius. */
export function jutOf(
  linkage: Linkage,
  { bars, pins }: Bodies,
  { link, geometry }: Specimen,
  factor: number,
): number {
  const capsules = [
    ...bars.filter((bar) => bar.link === link),
    ...jointsOf(linkage, link).map((joint) => pins[joint]),
  ];
  const rods = capsules.map(({ from, to }) => new Line3(new Vector3(...from), new Vector3(...to)));
  const [positions, point, nearest] = [geometry.getAttribute('position'), new Vector3(), new Vector3()];
  let most = -1;
  for (let index = 0; index < positions.count; index++) {
    point.fromBufferAttribute(positions, index).divideScalar(factor);
    const shares = rods.map(
      (rod, k) => rod.closestPointToPoint(point, true, nearest).distanceTo(point) / capsules[k].radius,
    );
    most = Math.max(most, Math.min(...shares) - 1);
  }
  return most;
}

/** The pairs of parts whose surfaces meet at any of so many drive angles. The design is in millimetres. */
export function overlapsOf(linkage: Linkage, specimens: readonly Specimen[], angles: number): string[] {
  const trees = specimens.map(({ geometry }) => new MeshBVH(geometry, { targetLeafSize: 4 }));
  const placeAt = placer(linkage);
  const found = new Set<string>();
  for (const angle of anglesRoundTurn(angles)) {
    const poses = placeAt(angle).map(({ position, quaternion }) =>
      new Matrix4().compose(new Vector3(...position), new Quaternion(...quaternion), new Vector3(1, 1, 1)),
    );
    specimens.forEach((first, i) => {
      const back = poses[first.link].clone().invert();
      specimens.slice(0, i).forEach((second, j) => {
        if (first.link === second.link && angle !== 0) return;
        const relative = back.clone().multiply(poses[second.link]);
        const meet = trees[i].bvhcast(trees[j], relative, {
          intersectsTriangles: (a, b) => a.intersectsTriangle(b),
        });
        if (meet) found.add(`${second.id} and ${first.id}`);
      });
    });
  }
  return [...found];
}
