/* The ways in which a part can lie on a table, found by setting it down many ways and letting it roll to rest. */
import { reachAlong } from '../../../geometry/convex/support';
import { ellipsoidOfMesh } from '../../../geometry/solid/inertia';
import { cornersOf, type Mesh, verticesOf } from '../../../geometry/solid/mesh';
import {
  advance,
  cross,
  distance,
  dot,
  length,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../../geometry/vector';

export interface Rests {
  readonly barycentre: Vec3;
  /** The part's vertices, from the barycentre. */
  readonly points: readonly Vec3[];
  /** The directions that can point down, the best first. There is at least one. */
  readonly downs: readonly Vec3[];
}

/** Towards the faces, edges and corners of a cube, and a little askew, so that no part starts balanced on a point. */
const STARTS = [-1, 0, 1]
  .flatMap((x) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z): Vec3 => [x + 0.11, y + 0.07, z + 0.03])))
  .map(unit);
const MOST_TIPS = 100;
/** Points within this share of the barycentre's height of the table touch it, and rests this alike are one. */
const TOUCHING = 2e-3;

/** A part lies the better the lower its barycentre is, and the more of it touches the bed. */
export function restsOf(mesh: Mesh): Rests {
  const barycentre = ellipsoidOfMesh(mesh).frame.position;
  const centred = (point: Vec3): Vec3 => subtract(point, barycentre);
  const points = verticesOf(mesh).map(centred);
  const triangles = cornersOf(mesh).map((corners) => corners.map(centred));
  function cost(down: Vec3): number {
    const height = reachAlong(points, down);
    const contact = triangles
      .filter((corners) => corners.every((corner) => dot(corner, down) > (1 - TOUCHING) * height))
      .reduce((area, [a, b, c]) => area + length(cross(subtract(b, a), subtract(c, a))) / 2, 0);
    return height - Math.sqrt(contact);
  }
  const downs = STARTS.map((start) => rollToRest(points, start))
    .filter((down, index, all) => index === all.findIndex((other) => distance(down, other) < TOUCHING))
    .map((down) => ({ down, cost: cost(down) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ down }) => down);
  return { barycentre, points, downs };
}

/**
 * The table is the plane of points p with p · pole = 1, so the barycentre sinks as the pole grows. The part tips
 * about what touches until one more point does, and rests once the barycentre is over three of them.
 */
function rollToRest(points: readonly Vec3[], start: Vec3): Vec3 {
  let pole = scale(start, 1 / reachAlong(points, start));
  let touching = [points.reduce((a, b) => (dot(b, start) > dot(a, start) ? b : a))];
  for (let tips = 0; tips < MOST_TIPS; tips++) {
    const pivot = touching.length < 3 ? touching : edgeTippedOver(touching, pole);
    if (!pivot) break;
    const way = tipping(pivot, pole);
    let [next, step]: [Vec3 | undefined, number] = [undefined, Infinity];
    for (const point of points) {
      const rate = dot(point, way);
      if (rate <= 0 || touching.includes(point)) continue;
      const room = Math.max(0, 1 - dot(point, pole)) / rate;
      if (room < step) [next, step] = [point, room];
    }
    if (!next) break;
    pole = advance(pole, way, step);
    touching = [...pivot, next];
  }
  return unit(pole);
}

/** The way in which the pole grows fastest while one or two points stay on the table. */
function tipping([first, second]: readonly Vec3[], pole: Vec3): Vec3 {
  if (!second) return advance(pole, first, -dot(pole, first) / dot(first, first));
  const across = cross(first, second);
  return scale(across, Math.sign(dot(pole, across)));
}

/** The side of the triangle beyond which the barycentre hangs, if there is one. */
function edgeTippedOver([a, b, c]: readonly Vec3[], pole: Vec3): Vec3[] | undefined {
  const sense = dot(cross(subtract(b, a), subtract(c, a)), pole);
  const sides = [
    [a, b],
    [b, c],
    [c, a],
  ];
  return sides.find(([from, to]) => sense * dot(cross(from, to), pole) < 0);
}
