/* The surface as the user typed it. It needs no solution, so it shows whether or not a linkage sweeps it. */
import { coordinatesOf, readCoordinates } from '../../design/lines/surface/formulas';
import type { RuledSurfaceTask } from '../../design/lines/task';
import type { Ball } from '../../geometry/ball';
import { type Line, placeNearest, pointAlong } from '../../geometry/line';
import { cross, distance, dot, length, scale, UNIT_AXES, type Vec3 } from '../../geometry/vector';
import { anglesRoundTurn } from '../../math/angle';
import { leastSquares } from '../../math/least-squares';
import { termAt } from '../../motion/curves/typed/reading/term';
import { cached } from '../model/cached';
import { type DrawnSurface, drawnSurface, type Segment } from './rulings';

const SAMPLES = 96;

/** Keeps the samples off t = 0, ±1 and ∞, where typed formulas tend to have their zeros and poles. */
const ODD_PHASE = 0.0123;

/** Beyond this cosine between direction and moment, the coordinates are those of no line. */
const NO_LINE = 1e-4;

/** The ball's radius over the distance within which this share of the rulings pass its centre. */
const [MARGIN, SHARE] = [2.2, 0.75];

/** A cone has no size of its own. */
const [CONE_RADIUS, POINTLIKE] = [50, 1e-5];

const RIDGE = 1e-4;

/** The part of the surface that lies in a ball about its waist. */
export const typedSurfaceOf = cached(
  (task: RuledSurfaceTask): (DrawnSurface & { ball: Ball }) | undefined => {
    const formulas = readCoordinates(coordinatesOf(task));
    if ('message' in formulas) return undefined;
    const { terms, fundamental } = formulas;
    function lineAt(angle: number): Line | undefined {
      const phase = angle + ODD_PHASE;
      const [x, y, z, a, b, c] = terms.map((term) =>
        termAt(term, fundamental ? phase / fundamental : 1 / Math.tan(phase / 2)),
      );
      const size = Math.hypot(x, y, z);
      const [direction, moment] = [scale([x, y, z], 1 / size), scale([a, b, c], 1 / size)];
      const isLine =
        Math.abs(dot(direction, moment)) <= NO_LINE * length(moment) && length(moment) < Infinity;
      return isLine ? { point: cross(direction, moment), direction } : undefined;
    }
    const lines = anglesRoundTurn(SAMPLES).flatMap((angle) => lineAt(angle) ?? []);
    if (lines.length < SHARE * SAMPLES) return undefined;
    const ball = ballAbout(lines);
    const segmentAt = (angle: number): Segment | undefined => {
      const line = lineAt(angle);
      return line && chordOf(line, ball);
    };
    return { ...drawnSurface(segmentAt, ball.radius), ball };
  },
);

const offsetOf = (line: Line, point: Vec3): number =>
  distance(point, pointAlong(line, placeNearest(line, point)));

function nearestPoint(lines: readonly Line[]): Vec3 {
  const columns = UNIT_AXES.map((axis) => lines.flatMap(({ direction }) => cross(axis, direction)));
  const [x, y, z] = leastSquares(
    columns,
    lines.flatMap(({ point, direction }) => cross(point, direction)),
    RIDGE,
  );
  return [x, y, z];
}

/** Rulings on their way to infinity have no say. */
function ballAbout(lines: readonly Line[]): Ball {
  const nearest = (point: Vec3): Line[] =>
    lines.toSorted((a, b) => offsetOf(a, point) - offsetOf(b, point)).slice(0, SHARE * lines.length);
  const mean = nearestPoint(lines);
  const reachFrom = (point: Vec3): number => Math.max(...nearest(point).map((line) => offsetOf(line, point)));
  const strays = Math.max(...lines.map((line) => offsetOf(line, mean))) > MARGIN * reachFrom(mean);
  const centre = strays ? nearestPoint(nearest(nearestPoint(nearest(mean)))) : mean;
  const reach = reachFrom(centre);
  return { centre, radius: reach > POINTLIKE * length(centre) ? MARGIN * reach : CONE_RADIUS };
}

export function chordOf(line: Line, { centre, radius }: Ball): Segment | undefined {
  const [middle, square] = [placeNearest(line, centre), radius ** 2 - offsetOf(line, centre) ** 2];
  return square > 0
    ? [pointAlong(line, middle - Math.sqrt(square)), pointAlong(line, middle + Math.sqrt(square))]
    : undefined;
}
