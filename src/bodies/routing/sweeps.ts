/* What one link sees of all other bodies through the cycle. These are samples: only prove.ts gives a bound. */
import { pointAlong } from '../../geometry/line';
import { centroid, type Vec3 } from '../../geometry/vector';
import { jointsOf, type Linkage } from '../../linkage/linkage';
import type { Bodies, Capsule, Solid } from '../bodies';
import { hubsOf } from '../hubs/hubs';
import { Cycle } from './cycle';
import { Gauge } from './gauge';

/**
 * The room that is left for new bars of one link, in its own frame at home. Obstacles are in the way even of the
 * ground link. The floor is not, since legs must reach it.
 */
export class Sweeps {
  private cycle: Cycle;
  private readonly watched: number[] = [];
  private inTheWay: readonly (Capsule | Solid)[] = [];
  private readonly gauge = new Gauge();

  constructor(
    private readonly linkage: Linkage,
    bodies: Bodies,
    private readonly link: number,
  ) {
    this.cycle = new Cycle(linkage, centroid(linkage.joints.map(({ axis }) => axis.point)));
    this.see(bodies);
  }

  /** Looks at other bodies of the same linkage from now on. */
  see(bodies: Bodies): void {
    const { linkage, link } = this;
    const solids = (bodies.solids ?? []).filter((solid) => solid.link !== link || solid.role === 'obstacle');
    this.inTheWay = [...capsulesInTheWay(linkage, bodies, link), ...solids];
  }

  /** Adds a sample at a drive angle in [0, 2π) where the proof found what the samples had missed. */
  watch(driveAngle: number): void {
    this.watched.push(driveAngle);
    this.cycle = new Cycle(this.linkage, this.cycle.centre, this.watched);
  }

  /** How close any body's surface comes to the segment, up to `cap`. The smaller the cap, the quicker. */
  distance(from: Vec3, to: Vec3, cap: number): number {
    return this.leastAbove(from, to, cap, -Infinity);
  }

  /** A test of whether a segment keeps `room` from everything: a bar's radius plus its running gap. */
  admits(room: number): (from: Vec3, to: Vec3) => boolean {
    return (from, to) => this.leastAbove(from, to, room, room) >= room;
  }

  /** Stops at the first body that comes nearer than `enough`. */
  private leastAbove(from: Vec3, to: Vec3, cap: number, enough: number): number {
    let least = cap;
    for (const body of this.inTheWay) {
      const gauge =
        'points' in body ? this.gauge.aimAtHull(body) : this.gauge.aimAtSegment(body.from, body.to);
      const reach = least + body.radius;
      const nearest = this.cycle
        .passage(this.link, body.link)
        .nearest(from, to, gauge, reach, enough + body.radius);
      if (nearest < reach) least = nearest - body.radius;
      if (least < enough) break;
    }
    return least;
  }
}

/** Other links' bars and the pins of other joints; of the link's own joints, the hubs that are not its own. */
function capsulesInTheWay(linkage: Linkage, bodies: Bodies, link: number): Capsule[] {
  const own = jointsOf(linkage, link);
  const pins = bodies.pins.flatMap((pin, joint) => {
    if (!own.includes(joint)) return [pin];
    const { axis } = linkage.joints[joint];
    return hubsOf(linkage, bodies, joint).map((hub): Capsule => ({
      from: pointAlong(axis, hub.from),
      to: pointAlong(axis, hub.to),
      radius: pin.radius,
      link: hub.link,
    }));
  });
  return [...bodies.bars, ...pins].filter((capsule) => capsule.link !== link);
}
