import { type Layout, SPATIAL } from '../../geometry/layout';
import { type Line, placeNearest, pointAlong } from '../../geometry/line';
import { cross, distance, dot, length, subtract, type Vec3 } from '../../geometry/vector';
import type { OpenChain } from '../../motion/open-chain';

/** Axes that miss being parallel or concurrent by more than this, in radians or radii of the task, are spatial. */
const ALIGNED = 1e-11;

/** The hinges' sphere passes through the tool, unless that is closer to the centre than this. */
const LEAST_RADIUS = 0.5;

/** Of a chain for a task that fills the unit ball. */
export function layoutOf(chain: OpenChain | undefined): Layout {
  if (!chain) return SPATIAL;
  const axes = chain.rotations.map(({ axis }) => axis);
  const [first] = axes;
  const sineTo = ({ direction }: Line): number => length(cross(first.direction, direction));
  const steepest = axes.reduce((a, b) => (sineTo(b) > sineTo(a) ? b : a));
  if (sineTo(steepest) <= ALIGNED) return { kind: 'planar', normal: first.direction };

  const centre = nearestPoint(first, steepest);
  const concurrent = axes.every(
    (axis) => distance(centre, pointAlong(axis, placeNearest(axis, centre))) <= ALIGNED,
  );
  const radius = Math.max(distance(centre, chain.tool.position), LEAST_RADIUS);
  return concurrent ? { kind: 'spherical', centre, radius } : SPATIAL;
}

/** The point of a line that is nearest to another, which is not parallel to it. */
function nearestPoint(line: Line, other: Line): Vec3 {
  const normal = cross(line.direction, other.direction);
  return pointAlong(
    line,
    dot(cross(subtract(other.point, line.point), other.direction), normal) / dot(normal, normal),
  );
}
