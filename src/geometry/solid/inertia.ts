import { svd } from '../../math/dense/svd';
import { fromMatrix } from '../orientation';
import type { Pose } from '../pose';
import { invertRotation, NO_ROTATION } from '../quaternion';
import {
  add,
  advance,
  centroid,
  cross,
  dot,
  length,
  ORIGIN,
  scale,
  subtract,
  UNIT_AXES,
  type Vec3,
} from '../vector';
import type { Mesh } from './mesh';

/**
 * The ellipsoid whose six vertices have a body's barycentre and second moments, so that between two poses they
 * move as far as the body's points do, in root mean square (Pottmann, Hofer and Ravani, Variational motion design,
 * 2004). Each radius is √3 standard deviations: a box's ellipsoid touches its faces.
 */
export interface Ellipsoid {
  /** The barycentre and the principal axes. */
  readonly frame: Pose;
  readonly radii: Vec3;
}

/** A point, a triangle or a tetrahedron of even density. */
interface Simplex {
  readonly corners: readonly Vec3[];
  readonly mass: number;
}

interface Face extends Simplex {
  /** Outward, and as long as the face is large. */
  readonly normal: Vec3;
}

/** A surface counts as closed if it leaks less than this share, so that a pinhole does not empty a solid. */
const LEAK = 0.01;

/** A solid with less volume than this, for unit area, is a sheet with two sides. */
const FLAT = 1e-9;

/** Of the solid if the mesh encloses one, or else of its surface, or else of its vertices. */
export function ellipsoidOfMesh({ vertices, triangles }: Mesh): Ellipsoid {
  const points = triangles.map((index): Vec3 => [
    vertices[3 * index],
    vertices[3 * index + 1],
    vertices[3 * index + 2],
  ]);
  const middle = centroid(points);
  const faces = Array.from({ length: points.length / 3 }, (_, face): Face => {
    const [a, b, c] = points.slice(3 * face, 3 * face + 3).map((point) => subtract(point, middle));
    const normal = scale(cross(subtract(b, a), subtract(c, a)), 1 / 2);
    return { corners: [a, b, c], mass: length(normal), normal };
  });
  const dust = (): Simplex[] => points.map((point) => ({ corners: [subtract(point, middle)], mass: 1 }));
  const { frame, radii } = ellipsoidOf(solidWithin(faces) ?? (massOf(faces) > 0 ? faces : dust()));
  return { frame: { ...frame, position: add(frame.position, middle) }, radii };
}

const massOf = (parts: readonly Simplex[]): number => parts.reduce((sum, { mass }) => sum + mass, 0);

/**
 * Signed tetrahedra from the origin to each face. Closure is judged by the divergence theorem, ∮ n = 0 and
 * ∮ xᵢ n = V eᵢ, which holds also where triangles share no vertices, as in STL.
 */
function solidWithin(faces: readonly Face[]): Simplex[] | undefined {
  const cones = faces.map(({ corners, normal }) => ({
    corners: [ORIGIN, ...corners],
    mass: dot(corners[0], normal) / 3,
  }));
  const [volume, area] = [massOf(cones), massOf(faces)];
  const flux = (density: (corners: readonly Vec3[]) => number): Vec3 =>
    faces.reduce((sum, { corners, normal }) => advance(sum, normal, density(corners)), ORIGIN);
  const closed =
    Math.abs(volume) > FLAT * area ** 1.5 &&
    length(flux(() => 1)) < LEAK * area &&
    UNIT_AXES.every((axis, i) => {
      const outflow = flux(([a, b, c]) => (a[i] + b[i] + c[i]) / 3);
      return length(advance(outflow, axis, -volume)) < LEAK * Math.abs(volume);
    });
  return closed ? cones : undefined;
}

function ellipsoidOf(parts: readonly Simplex[]): Ellipsoid {
  const total = massOf(parts);
  const position = parts.reduce(
    (sum, { corners, mass }) => advance(sum, centroid(corners), mass / total),
    ORIGIN,
  );
  const covariance = UNIT_AXES.map(() => [0, 0, 0]);
  // Over a simplex with n corners v, the mean of x xᵀ is (Σ v vᵀ + Σ v Σ vᵀ) / n (n + 1).
  for (const { corners, mass } of parts) {
    const arms = corners.map((corner) => subtract(corner, position));
    const share = mass / total / (arms.length * (arms.length + 1));
    for (const arm of [...arms, arms.reduce(add)]) {
      for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) covariance[i][j] += share * arm[i] * arm[j];
    }
  }
  // A covariance has no negative eigenvalue, so these are its eigenvalues and eigenvectors.
  const { values, right } = svd(covariance);
  const [first, second] = right.toReversed().map(([x, y, z]): Vec3 => [x, y, z]);
  const [a, b, c] = values.toReversed().map((variance) => Math.sqrt(3 * variance));
  const quaternion = invertRotation(fromMatrix([first, second, cross(first, second)]) ?? NO_ROTATION);
  return { frame: { position, quaternion }, radii: [a, b, c] };
}
