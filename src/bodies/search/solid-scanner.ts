import { type Ball, ballAround } from '../../geometry/ball';
import type { Separation } from '../../geometry/convex/separation';
import { nearestOnSide } from '../../geometry/polyline';
import { distance, dot, subtract, type Vec3 } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { type Hull, isFloor } from '../bodies';
import type { BuildRequest } from '../build';
import { separationFrom } from '../hull-gap';
import { pairsKeptApart } from '../pairs';
import { bodiesAt } from '../stations';
import type { Brief } from './brief';
import { bottomOfDip } from './dip';
import { type Contact, endsOf, jointOf, type Layout, NEAR } from './layout';
import { FRAMES, type Track } from './track';

/** A centre line this many spacings deep in a solid is taken to pass through it. A floor can always be left upwards. */
const DEEP = 1;
/** Samples of the cycle at which a hinge's room is judged. */
const ROOM_SAMPLES = 32;
/** In distances of two segments: the work of measuring to a hull, the more for each point, and of an overlap. */
const WORK_OF_A_HULL = 6;
const WORK_OF_A_POINT = 0.15;
const WORK_OF_AN_OVERLAP = 60;

/** A solid in the track's coordinates, with the loop's motion as its link sees it. */
interface Target {
  readonly hull: Hull;
  readonly track: Track;
  readonly ball: Ball;
  /** Added to a centre line's distance from the hull's points, it gives 1 where the running gap is just kept. */
  readonly lead: number;
}

/** A bar or a pin against a solid, with what is remembered of its last scan. */
interface Watched {
  readonly target: Target;
  readonly stations: readonly [number, number];
  readonly rigid: boolean;
  readonly places: Float64Array;
  least: number;
}

/** The part of a scanner that looks at solids. Its distances count as those of centre lines do: 1 is just enough. */
export class SolidScanner {
  private work = 0;
  private readonly pairs: Watched[];
  private readonly ends = new Float64Array(6);

  constructor(
    loop: Linkage,
    track: Track,
    { barRadius, solids = [] }: BuildRequest,
    { spacing }: Brief,
    withBars: boolean,
  ) {
    const tracks: Track[] = [];
    const targets = solids.map((solid): Target => {
      const points = solid.points.map((point) => track.local(point));
      return {
        hull: { ...solid, points },
        track: (tracks[solid.link] ??= track.seenFrom(solid.link)),
        ball: isFloor(solid) ? { centre: points[0], radius: Infinity } : ballAround(points),
        lead: (barRadius - solid.radius) / spacing,
      };
    });
    const anyBodies = bodiesAt(
      loop,
      loop.joints.map(() => [0, 0]),
      0,
    );
    this.pairs = pairsKeptApart(loop, { ...anyBodies, solids }).flatMap(([body, other]) => {
      if (body.kind === 'solid' || other.kind !== 'solid') return [];
      const target = targets[other.index];
      const floor = isFloor(target.hull);
      if (body.kind === 'bar' && (floor || !withBars)) return [];
      const ends = endsOf(body, track.joints);
      const rigid = ends.every((end) => loop.joints[jointOf(end)].links.includes(target.hull.link));
      // Whatever is lowest is an end, and every end is a pin's.
      const watched = floor ? ends.map((end) => [end, end] as const) : [ends];
      return watched.map((stations) => ({ target, stations, rigid, places: new Float64Array(2), least: 0 }));
    });
  }

  /** The work done since this was last asked. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Has every pair scanned afresh. */
  forget(): void {
    for (const pair of this.pairs) pair.least = 0;
  }

  /** Whether a point at this place on a joint's axis keeps out of the solids that its pin must avoid. */
  hasRoom(joint: number, place: number): boolean {
    return this.pairs.every((pair) => {
      if (pair.stations[0] !== 2 * joint || jointOf(pair.stations[1]) !== joint) return true;
      const hinge = { ...pair, places: Float64Array.of(place, place) };
      for (let sample = 0; sample < (pair.rigid ? 1 : ROOM_SAMPLES); sample++) {
        if (this.distanceAt(hinge, (sample * FRAMES) / ROOM_SAMPLES) < 1) return false;
      }
      return true;
    });
  }

  /** Adds to `contacts`, and returns the shortfall. Undefined as soon as a body is seen to pass through a solid. */
  survey(layout: Layout, times: readonly number[], contacts: Contact[]): number | undefined {
    const { pairs } = this;
    const distances = new Float64Array(times.length);
    let shortfall = 0;
    for (let index = 0; index < pairs.length; index++) {
      const pair = pairs[index];
      const { stations, places, target } = pair;
      const slide = Math.max(
        Math.abs(layout[stations[0]] - places[0]),
        Math.abs(layout[stations[1]] - places[1]),
      );
      if (pair.least - slide > NEAR) continue;
      for (let end = 0; end < 2; end++) places[end] = layout[stations[end]];
      const deepest = isFloor(target.hull) ? -Infinity : target.lead - DEEP;
      pair.least = pair.rigid
        ? this.record(pair, 0, contacts)
        : this.scan(pair, times, distances, deepest, contacts);
      if (pair.least < deepest) {
        pairs.copyWithin(1, 0, index)[0] = pair;
        return undefined;
      }
      shortfall += Math.max(0, 1 - pair.least);
    }
    return shortfall;
  }

  /** Adds the pair's near dips to `contacts`, and returns its least distance, exactly only if that is near. */
  private scan(
    pair: Watched,
    times: readonly number[],
    distances: Float64Array,
    deepest: number,
    contacts: Contact[],
  ): number {
    const count = times.length;
    let lowest = 0;
    for (let i = 0; i < count; i++) {
      distances[i] = this.distanceAt(pair, times[i]);
      if (distances[i] < deepest) return distances[i];
      if (distances[i] < distances[lowest]) lowest = i;
    }
    let least = Infinity;
    for (let i = 0; i < count && least >= deepest; i++) {
      const [before, after] = [distances[(i + count - 1) % count], distances[(i + 1) % count]];
      if (i !== lowest && !(distances[i] < before && distances[i] <= after)) continue;
      const floor = 2 * distances[i] - Math.max(before, after);
      if (floor > NEAR) least = Math.min(least, floor);
      else {
        const bottom = bottomOfDip(times, distances, i, (time) => this.distanceAt(pair, time));
        least = Math.min(least, this.record(pair, bottom, contacts));
      }
    }
    return least;
  }

  private record(pair: Watched, time: number, contacts: Contact[]): number {
    const { target, stations } = pair;
    const [from, to] = this.endsAt(pair, time);
    const found = this.measure(target, [from, to]);
    const apart = found.distance + target.lead;
    if (apart >= NEAR) return apart;
    const way = subtract(to, from);
    const share = dot(subtract(found.onSecond, from), way) / (dot(way, way) || 1);
    const slopes = stations.map(
      (station, end) =>
        (end === 0 ? 1 - share : share) * target.track.alongAxis(jointOf(station), time, found.normal),
    );
    contacts.push({ distance: apart, stations, slopes });
    return apart;
  }

  /** Far from the solid, the distance from the ball round it. */
  private distanceAt(pair: Watched, time: number): number {
    const { ball, lead } = pair.target;
    const ends = this.endsAt(pair, time);
    this.work++;
    const outside = distance(ball.centre, nearestOnSide(ball.centre, ...ends)) - ball.radius + lead;
    return outside > 2 * NEAR ? outside : this.measure(pair.target, ends).distance + lead;
  }

  private measure({ hull }: Target, ends: readonly Vec3[]): Separation {
    const found = separationFrom(hull, ends);
    if (isFloor(hull)) return found;
    this.work +=
      WORK_OF_A_HULL + WORK_OF_A_POINT * hull.points.length + (found.distance > 0 ? 0 : WORK_OF_AN_OVERLAP);
    return found;
  }

  private endsAt({ target: { track }, stations, places }: Watched, time: number): [Vec3, Vec3] {
    const { ends } = this;
    for (let end = 0; end < 2; end++)
      track.writePoint(jointOf(stations[end]), places[end], time, ends, 3 * end);
    return [
      [ends[0], ends[1], ends[2]],
      [ends[3], ends[4], ends[5]],
    ];
  }
}
