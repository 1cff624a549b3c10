import { MILLIMETRES_PER_UNIT } from '../../design/design';
import { centroid, diameter, length, ORIGIN, scale, subtract, type Vec3 } from '../../geometry/vector';
import { roundedTo } from '../../math/numbers/digits';
import type { Machine } from '../machine';

/** STL has seven digits. A linkage more than this many of its own sizes from the origin is moved there. */
const FAR = 10;

export interface MeshFrame {
  /** From the design's world into the file's, in millimetres. */
  readonly place: (point: Vec3) => Vec3;
  /** Says so, for the file's header. */
  readonly title: string;
}

/** The frame of all meshes that go out: parts, design spaces and axodes. */
export function meshFrameOf({ linkage, bodies, units }: Machine): MeshFrame {
  const ends =
    bodies?.pins.flatMap(({ from, to }) => [from, to]) ?? linkage.joints.map(({ axis }) => axis.point);
  const origin = length(centroid(ends)) > FAR * diameter(ends) ? centroid(ends) : ORIGIN;
  const factor = MILLIMETRES_PER_UNIT[units];
  return {
    place: (point) => scale(subtract(point, origin), factor),
    title: `Linkwright, mm, origin at ${origin.map((part) => roundedTo(part * factor, 10)).join(' ')}`,
  };
}
