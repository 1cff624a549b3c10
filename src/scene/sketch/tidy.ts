import { MAX_CURVE_POINTS } from '../../design/curve/task';
import { evenPlaces, pointAtPlace, sideLengths } from '../../geometry/polyline';
import { advance, centroid, dot, scale, type Vec3 } from '../../geometry/vector';
import { axesOf, type Plane } from '../model/plane';
import { roundStep, snapTo } from '../round';

/** In pixels: the shortest stroke that is more than a click, the steps of a tidied one, and their precision. */
const SHORTEST = 12;
const SPACING = 3;
const PRECISION = 0.01;

/**
 * A stroke made with a pointer, in even steps, rid of the stairs that whole pixels leave, and exactly in its plane.
 * `pixel` is the length of a pixel. Undefined for a mere click.
 */
export function tidyStroke(raw: readonly Vec3[], plane: Plane, pixel: number): Vec3[] | undefined {
  const sides = sideLengths(raw);
  const pixels = sides.reduce((sum, side) => sum + side, 0) / pixel;
  if (pixels < SHORTEST) return undefined;
  const steps = Math.min(Math.round(pixels / SPACING), MAX_CURVE_POINTS - 1);
  const even = evenPlaces(sides, steps).map((place) => pointAtPlace(raw, place));

  const [right, up] = axesOf(plane.direction);
  const foot = scale(plane.direction, dot(plane.point, plane.direction));
  const coordinate = (point: Vec3, way: Vec3): number =>
    snapTo(dot(point, way), roundStep(PRECISION * pixel));
  return smooth(smooth(even)).map((point) =>
    advance(advance(foot, right, coordinate(point, right)), up, coordinate(point, up)),
  );
}

/** The binomial filter 1, 2, 1. The ends stay. */
function smooth(points: readonly Vec3[]): Vec3[] {
  return points.map((point, i) =>
    i === 0 || i === points.length - 1 ? point : centroid([points[i - 1], point, point, points[i + 1]]),
  );
}
