import { type Layout, SPATIAL } from '../../geometry/layout';
import { type Line, placeNearest, pointAlong } from '../../geometry/line';
import {
  cross,
  distance,
  dot,
  length,
  perpendicular,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector';

/** Axes that miss being parallel or concurrent by more than this, in radians or sizes of the task, are spatial. */
const ALIGNED = 1e-11;

/** The hinges' sphere passes through the tool, unless that is closer to the centre than this share of the size. */
const LEAST_RADIUS = 0.5;

/** The group that these joints stay in, for a task of this size. */
export function layoutOf(
  joints: readonly { readonly axis: Line; readonly slides?: boolean }[],
  tool: Vec3,
  size: number,
): Layout {
  const axes = joints.flatMap(({ axis, slides }) => (slides ? [] : [axis]));
  const rails = joints.flatMap(({ axis, slides }) => (slides ? [axis] : []));
  const [first] = axes.length > 0 ? axes : rails;
  const sineTo = ({ direction }: Line): number => length(cross(first.direction, direction));
  const steepest = (axes.length > 0 ? axes : rails).reduce((a, b) => (sineTo(b) > sineTo(a) ? b : a));
  const parallel = sineTo(steepest) <= ALIGNED;
  const planarIn = (normal: Vec3): Layout =>
    rails.every(({ direction }) => Math.abs(dot(direction, normal)) <= ALIGNED)
      ? { kind: 'planar', normal }
      : SPATIAL;
  if (axes.length === 0)
    return planarIn(
      parallel ? perpendicular(first.direction) : unit(cross(first.direction, steepest.direction)),
    );
  if (parallel) return planarIn(first.direction);

  const centre = nearestPoint(first, steepest);
  const concurrent = axes.every(
    (axis) => distance(centre, pointAlong(axis, placeNearest(axis, centre))) <= ALIGNED * size,
  );
  const radius = Math.max(distance(centre, tool), LEAST_RADIUS * size);
  return concurrent && rails.length === 0 ? { kind: 'spherical', centre, radius } : SPATIAL;
}

/** The point of a line that is nearest to another, which is not parallel to it. */
function nearestPoint(line: Line, other: Line): Vec3 {
  const normal = cross(line.direction, other.direction);
  return pointAlong(
    line,
    dot(cross(subtract(other.point, line.point), other.direction), normal) / dot(normal, normal),
  );
}
