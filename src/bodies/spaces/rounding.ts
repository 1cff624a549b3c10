import type { Vec3 } from '../../geometry/vector';

/** One step of single precision, as a share of the number. */
const LAST_DIGIT = 2 ** -23;

/** A mesh's corners in single precision, and no two alike: readers join those, which would tear the surface. */
export function roundedApart(points: readonly Vec3[]): Vec3[] {
  const step = LAST_DIGIT * (points.reduce((most, [x]) => Math.max(most, Math.abs(x)), 0) || 1);
  const taken = new Set<string>();
  return points.map(([x, y, z]) => {
    for (let shift = 0; ; shift += step) {
      const corner: Vec3 = [Math.fround(x + shift), Math.fround(y), Math.fround(z)];
      if (taken.has(corner.join())) continue;
      taken.add(corner.join());
      return corner;
    }
  });
}
