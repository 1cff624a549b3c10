/* The box that holds a report's marks, and how a space of their own is stretched to be seen. */
import { distance, type Vec3 } from '../../../geometry/vector';
import type { Mark, Report } from '../../../robots/model/study';
import { cached } from '../../model/cached';

export interface Frame {
  /** Opposite corners, in the marks' own coordinates. */
  readonly low: Vec3;
  readonly high: Vec3;
  /** The factor on each coordinate. */
  readonly stretch: Vec3;
  /** From the marks' coordinates to the scene's. */
  readonly place: (point: Vec3) => Vec3;
  /** The eight corners in the scene. Bits 0, 1 and 2 of the index say which coordinates are high. */
  readonly corners: readonly Vec3[];
  readonly diagonal: number;
}

/** A space may pair an angle with a length. An axis shorter than this share of the longest is drawn out to it. */
const SHORTEST_AXIS = 0.4;

/** An axis shorter than this share of the longest holds nothing but rounding, and stays flat. */
const FLAT = 1e-7;

function coordinatesOf(mark: Mark): ArrayLike<number> {
  switch (mark.shape) {
    case 'surface':
      return mark.vertices;
    case 'arrow':
      return [...mark.from, ...mark.to];
    case 'label':
      return mark.at;
    case 'points':
    case 'curve':
      return mark.points.flat();
  }
}

const eachAxis = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)];

/** Undefined for a report with nothing to draw. */
export const frameOf = cached(({ marks = [], space }: Report): Frame | undefined => {
  const [least, most] = [Infinity, -Infinity].map((start) => [start, start, start]);
  for (const coordinates of marks.map(coordinatesOf)) {
    for (let i = 0; i < coordinates.length; i++) {
      least[i % 3] = Math.min(least[i % 3], coordinates[i]);
      most[i % 3] = Math.max(most[i % 3], coordinates[i]);
    }
  }
  const sides = eachAxis((axis) => most[axis] - least[axis]);
  if (!sides.every(Number.isFinite)) return undefined;
  const longest = Math.max(...sides);
  const stretch = eachAxis((axis) =>
    space && sides[axis] > FLAT * longest ? Math.max(1, (SHORTEST_AXIS * longest) / sides[axis]) : 1,
  );
  const place = (point: Vec3): Vec3 => eachAxis((axis) => stretch[axis] * point[axis]);
  const corners = Array.from({ length: 8 }, (_, bits) =>
    place(eachAxis((axis) => ((bits >> axis) & 1 ? most : least)[axis])),
  );
  const [low, high] = [least, most].map((ends) => eachAxis((axis) => ends[axis]));
  return { low, high, stretch, place, corners, diagonal: distance(corners[0], corners[7]) };
});

/** The edges that bear the axes' names, as indices of corners: those nearest to the viewer in the opening view. */
export const AXIS_EDGES: readonly (readonly [from: number, to: number])[] = [
  [0, 1],
  [1, 3],
  [0, 4],
];
