/*
 * The gap of one pair at an instant, and a lower bound on it over a span.
 *
 * For any vector n no longer than 1, two hulls are at least as far apart as the least n · q over the vertices q of
 * one, less the other's reach along n. Let n go evenly from the direction of closest approach at the span's start to
 * that at its end, and let each moving vertex go evenly along its chord. The reach is convex in n, so it stays below
 * its own chord, and what is left is a parabola, whose least value is known. What remains is how far a vertex can
 * stray from its chord. All that is given away shrinks with the square of the span. A poor n only weakens the bound.
 */
import { reachAlong } from '../../geometry/convex/support';
import { segmentOffset } from '../../geometry/segment';
import { cross, dot, length, unit, type Vec3 } from '../../geometry/vector';
import { separationFrom } from '../hull-gap';
import type { Encounter } from './encounter';
import { type MovedVertex, moveVertex, straying } from './moved-vertex';
import type { Instant, Span } from './span';

/** A plane that touches the still hull's points, `reach` along its normal. */
interface Plane {
  /** The direction of closest approach; zero where the centre lines of two capsules cross. */
  readonly normal: Vec3;
  readonly reach: number;
}

/** A pair at one instant, in the frame of its still body. */
export interface Sighting extends Plane {
  readonly gap: number;
  readonly vertices: readonly MovedVertex[];
}

/** A sighting of the pair at a `near` instant saves time. */
export function sight(
  { still, moving, chain, solid }: Encounter,
  instant: Instant,
  near?: Sighting,
): Sighting {
  const vertices = moving.points.map((home) => moveVertex(chain, home, instant));
  const radii = still.radius + moving.radius;
  if (solid) {
    const { distance, normal } = separationFrom(
      still,
      vertices.map(({ point }) => point),
      near?.normal,
    );
    return { gap: distance - radii, normal, reach: reachAlong(still.points, normal), vertices };
  }
  const offset = segmentOffset(still.points[0], still.points[1], vertices[0].point, vertices[1].point);
  const normal = unit(offset);
  return { gap: length(offset) - radii, normal, reach: reachAlong(still.points, normal), vertices };
}

/** No gap in the span is smaller, given the sightings at its two ends. */
export function gapBound(encounter: Encounter, span: Span, start: Sighting, end: Sighting): number {
  const { still, moving, solid } = encounter;

  const radii = still.radius + moving.radius;
  const apart = leastHeight(encounter, span, start, end, start, end);
  if (apart >= 0 || !solid) return Math.max(0, apart) - radii;
  // A normal that shortens as it turns would understate a depth, so here the plane stands still.
  return (
    Math.max(...[start, end].map((plane) => leastHeight(encounter, span, start, end, plane, plane))) - radii
  );
}

/** How far all moving vertices stay beyond a plane that goes evenly from `first` to `last`. */
function leastHeight(
  { chain, spindle, splay }: Encounter,
  span: Span,
  start: Sighting,
  end: Sighting,
  first: Plane,
  last: Plane,
): number {
  // Joints move points at right angles to their axes, so a normal along the axes feels no straying.
  const tilt = Math.max(length(cross(first.normal, spindle)), length(cross(last.normal, spindle)));
  const exposure = Math.min(1, tilt + splay);
  let least = Infinity;
  for (let i = 0; i < start.vertices.length; i++) {
    const from = start.vertices[i].point;
    const to = end.vertices[i].point;
    const onChord = leastOfParabola(
      dot(first.normal, from) - first.reach,
      (dot(first.normal, to) - first.reach + (dot(last.normal, from) - last.reach)) / 2,
      dot(last.normal, to) - last.reach,
    );
    least = Math.min(least, onChord - exposure * straying(chain, span, start.vertices[i]));
  }
  return least;
}

/** The least value of a quadratic Bézier function. */
function leastOfParabola(first: number, control: number, last: number): number {
  if (control >= Math.min(first, last)) return Math.min(first, last);
  return first - (first - control) ** 2 / (first - control + (last - control));
}
