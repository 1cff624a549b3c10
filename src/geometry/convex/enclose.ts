import { ballAround } from '../ball';
import { distance, type Vec3 } from '../vector';
import { separation } from './separation';

/** All points within `radius` of the convex hull of `points`. */
export interface RoundedHull {
  readonly points: readonly Vec3[];
  readonly radius: number;
}

/** A point this close to the hull, for the size of the cloud, is not worth a vertex. */
const CLOSE = 1e-9;

/** At most `most` of the points, each the furthest from the hull so far, and the radius that takes in the rest. */
export function enclose(cloud: readonly Vec3[], most: number): RoundedHull {
  const { centre, radius: size } = ballAround(cloud);
  const points = [cloud.reduce((a, b) => (distance(b, centre) > distance(a, centre) ? b : a))];
  // Distances only fall as the hull grows, so one that is already below the furthest need not be measured again.
  const outside = cloud.map((point) => ({ point, away: distance(point, points[0]) }));
  for (;;) {
    outside.sort((a, b) => b.away - a.away);
    let furthest = { point: points[0], away: 0 };
    for (const entry of outside) {
      if (entry.away <= furthest.away) break;
      entry.away = separation(points, [entry.point]).distance;
      if (entry.away > furthest.away) furthest = entry;
    }
    if (points.length === most || furthest.away <= CLOSE * size) return { points, radius: furthest.away };
    points.push(furthest.point);
  }
}
