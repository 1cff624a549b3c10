/*
 * The depth of an overlap, by the expanding polytope of van den Bergen, "Proximity queries and penetration depth
 * computation on 3D game objects" (2001). The polytope lies inside the difference, so the depth is never overstated.
 */
import { cross, dot, length, perpendicular, scale, subtract, unit, UNIT_AXES, type Vec3 } from '../vector';
import { type Corner, FLAT, lowestCorner, nearestInFlat, type Separation, separationAt } from './difference';
import { type Face, grown, heightOver, tetrahedron } from './polytope';

/** Only round hulls about one centre need more, and then every direction is nearly as good as the best. */
const MOST_STEPS = 60;

/** Faces are kept that are `flat` out of true, and long ones magnify that by up to about this. */
const SLACK = 1000;

const weights = new Float64Array(4);

/** `touch` names a point that is in both hulls. */
export function penetration(
  first: readonly Vec3[],
  second: readonly Vec3[],

  touch: Separation,
): Separation {
  const furthest = (direction: Vec3): Corner => lowestCorner(first, second, scale(direction, -1));
  // A fresh tetrahedron is as full as can be, where the simplex that found the overlap is often a sliver.
  const corners = [furthest(UNIT_AXES[0])];
  const vertices = corners.map(({ step }) => step);
  // Points far from the origin are rounded the more coarsely.
  let flat = FLAT * Math.max(length(first[0]), length(second[0]));
  while (corners.length < 4) {
    const ways = directionsOutOf(vertices).flatMap((way) => [way, scale(way, -1)]);
    const found = ways.map(furthest);
    const heights = found.map(({ step }, way) => dot(subtract(step, vertices[0]), ways[way]));
    const highest = Math.max(...heights);
    flat = Math.max(flat, FLAT * highest);
    // Any shift across a flat difference parts the hulls.
    if (highest <= flat) return { ...touch, normal: ways[0] };
    corners.push(found[heights.indexOf(highest)]);
    vertices.push(corners[vertices.length].step);
  }

  let faces = tetrahedron(vertices);
  let face = nearestOf(faces);
  for (let step = 0; step < MOST_STEPS; step++) {
    const corner = furthest(face.normal);
    if (heightOver(face, corner.step) <= flat) break;
    corners.push(corner);
    vertices.push(corner.step);
    faces = grown(faces, vertices, flat);
    // A depth that seems to shrink comes of a face that rounding has turned over. The one before it still holds.
    const next = faces.length >= 4 && nearestOf(faces);
    if (!next || length(next.normal) === 0) break;
    if (face.offset > 0 && next.offset < face.offset - SLACK * flat) break;
    face = next;
  }
  const triangle = face.corners.map((index) => corners[index]);
  nearestInFlat(triangle, weights);
  return separationAt(triangle, weights, Math.min(0, -face.offset), scale(face.normal, -1));
}

const nearestOf = (faces: readonly Face[]): Face => faces.reduce((a, b) => (b.offset < a.offset ? b : a));

/** Unit vectors that span all directions at right angles to a point, a segment or a triangle. */
function directionsOutOf([base, ...others]: readonly Vec3[]): readonly Vec3[] {
  const edges = others.map((vertex) => unit(subtract(vertex, base)));
  if (edges.length === 0) return UNIT_AXES;
  if (edges.length === 2) return [unit(cross(edges[0], edges[1]))];
  const across = perpendicular(edges[0]);
  return [across, cross(edges[0], across)];
}
