/* Mesh intersection of parts over a cycle, for the tests and the benchmark. The design is in millimetres. */
import { BufferGeometry, Matrix4, Quaternion, type Sphere, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import type { Line } from '../../../geometry/line';
import type { Linkage } from '../../../linkage/linkage';
import { placer } from '../../../linkage/place';
import { anglesRoundTurn } from '../../../math/angle';
import { type Specimen, trianglesOf } from './inspection';

type Corners = readonly Vector3[];

/** The distances from an axis and the places along it between which a triangle stays as it turns. */
type Ring = readonly [inner: number, outer: number, low: number, high: number];

interface Target {
  readonly tree: MeshBVH;
  readonly ball: Sphere | null;
}

/** A bar's long facets have loose boxes, so they are halved down to this share of the radius of their part. */
const GRAIN = 0.2;

/** The pairs of parts whose surfaces meet at any of so many drive angles. */
export function overlapsOf(linkage: Linkage, specimens: readonly Specimen[], angles: number): string[] {
  const placeAt = placer(linkage);
  const placements = anglesRoundTurn(angles).map((angle) =>
    placeAt(angle).map(({ position, quaternion }) =>
      new Matrix4().compose(new Vector3(...position), new Quaternion(...quaternion), new Vector3(1, 1, 1)),
    ),
  );
  const surfaces = specimens.map(({ geometry }) => {
    geometry.computeBoundingSphere();
    return trianglesOf(geometry).flatMap((corners) =>
      halved(corners, GRAIN * (geometry.boundingSphere?.radius ?? 0)),
    );
  });
  const wholes = surfaces.map(targetOf);
  const rings = new Map<string, Ring[]>();
  function ringsOf(index: number, joint: number): Ring[] {
    const key = `${index} ${joint}`;
    const found =
      rings.get(key) ?? surfaces[index].map((corners) => ringOf(linkage.joints[joint].axis, corners));
    rings.set(key, found);
    return found;
  }

  /** Parts of jointed links only turn about that joint, so triangles whose rings are apart need no test. */
  function targetsOf(i: number, j: number): Target[] {
    const [first, second] = [specimens[i].link, specimens[j].link];
    const joint = linkage.joints.findIndex(
      ({ links }) => first !== second && links.includes(first) && links.includes(second),
    );
    if (joint < 0) return [wholes[i], wholes[j]];
    const within = (own: number, other: number): Corners[] => {
      const [mine, theirs] = [ringsOf(own, joint), ringsOf(other, joint)];
      const [myReach, theirReach] = [mine, theirs].map(ringRound);
      const near = theirs.filter((ring) => ringsMeet(ring, myReach));
      return surfaces[own].filter(
        (_, k) => ringsMeet(mine[k], theirReach) && near.some((ring) => ringsMeet(ring, mine[k])),
      );
    };
    const mine = within(i, j);
    return mine.length > 0 ? [targetOf(mine), targetOf(within(j, i))] : [];
  }

  return specimens.flatMap((first, i) =>
    specimens.slice(0, i).flatMap((second, j) => {
      const [a, b] = targetsOf(i, j);
      const tried = first.link === second.link ? placements.slice(0, 1) : placements;
      const meets =
        a &&
        tried.some((poses) => meet(a, b, poses[first.link].clone().invert().multiply(poses[second.link])));
      return meets ? [`${second.id} and ${first.id}`] : [];
    }),
  );
}

function meet(first: Target, second: Target, relative: Matrix4): boolean {
  if (first.ball && second.ball && !first.ball.intersectsSphere(second.ball.clone().applyMatrix4(relative)))
    return false;
  return first.tree.bvhcast(second.tree, relative, {
    intersectsTriangles: (a, b) => a.intersectsTriangle(b),
  });
}

function targetOf(triangles: readonly Corners[]): Target {
  const geometry = new BufferGeometry().setFromPoints(triangles.flat());
  geometry.computeBoundingSphere();
  return { tree: new MeshBVH(geometry, { targetLeafSize: 2 }), ball: geometry.boundingSphere };
}

function halved(corners: Corners, longest: number): Corners[] {
  const sides = corners.map((corner, side) => corner.distanceTo(corners[(side + 1) % 3]));
  const side = sides.indexOf(Math.max(...sides));
  if (sides[side] <= longest) return [corners];
  const [a, b, c] = [0, 1, 2].map((step) => corners[(side + step) % 3]);
  const middle = a.clone().lerp(b, 0.5);
  return [...halved([a, middle, c], longest), ...halved([middle, b, c], longest)];
}

function ringOf({ point, direction }: Line, corners: Corners): Ring {
  const [origin, along] = [new Vector3(...point), new Vector3(...direction)];
  const arms = corners.map((corner) => corner.clone().sub(origin));
  const places = arms.map((arm) => arm.dot(along));
  const [a, b, c] = arms.map((arm, k) => arm.addScaledVector(along, -places[k]));
  // No point is nearer to the axis than it is far out in one fixed direction, here that of the middle.
  const outward = a.clone().add(b).add(c).normalize();
  const inner = Math.min(a.dot(outward), b.dot(outward), c.dot(outward));
  return [inner, Math.max(a.length(), b.length(), c.length()), Math.min(...places), Math.max(...places)];
}

const ringsMeet = (a: Ring, b: Ring): boolean => a[2] <= b[3] && b[2] <= a[3] && a[0] <= b[1] && b[0] <= a[1];

const ringRound = (rings: readonly Ring[]): Ring =>
  rings.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.max(a[1], b[1]),
    Math.min(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
