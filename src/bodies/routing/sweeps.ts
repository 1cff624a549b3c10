/* What one link sees of all other bodies through the cycle. These are samples: only prove.ts gives a bound. */
import { pointAlong } from '../../geometry/line';
import type { Pose } from '../../geometry/pose';
import { SegmentPair } from '../../geometry/segment';
import type { Vec3 } from '../../geometry/vector';
import { jointsOf, type Linkage } from '../../linkage/linkage';
import { placer, spanningTree } from '../../linkage/place';
import type { Bodies, Capsule } from '../bodies';
import { hubsOf } from '../hubs/hubs';
import { stepsThroughCycle } from './steps';
import { type Gauge, Trail } from './trail';

/** A point strays from its chord by a thousandth of its lever for each joint that moves it. */
const STEPS_PER_TURN = 72;

/** The room that is left for new bars of one link, in its own frame at home. */
export class Sweeps {
  private angles: readonly number[];
  /** For each link, where it is at each of `angles` as seen from ours. */
  private views: readonly (readonly Pose[])[] = [];
  private trails: readonly { readonly trail: Trail; readonly radius: number }[] = [];
  private readonly pair = new SegmentPair();
  private readonly gauge: Gauge = { pair: this.pair, measure: () => Math.sqrt(this.pair.measure()) };

  constructor(
    private readonly linkage: Linkage,
    private bodies: Bodies,
    private readonly link: number,
  ) {
    this.angles = stepsThroughCycle(linkage, STEPS_PER_TURN);
    this.sample();
  }

  /** Looks at other bodies of the same linkage from now on. */
  see(bodies: Bodies): void {
    this.bodies = bodies;
    this.trails = capsulesInTheWay(this.linkage, bodies, this.link).map(({ from, to, radius, link }) => ({
      trail: new Trail(from, to, this.views[link]),
      radius,
    }));
  }

  /** Adds a sample at a drive angle in [0, 2π) where the proof found what the samples had missed. */
  watch(driveAngle: number): void {
    this.angles = [...new Set([...this.angles, driveAngle])].sort((a, b) => a - b);
    this.sample();
  }

  /** How close any body's surface comes to the segment, up to `cap`. The smaller the cap, the quicker. */
  distance(from: Vec3, to: Vec3, cap: number): number {
    return this.leastAbove(from, to, cap, -Infinity);
  }

  /** A test of whether a segment keeps `room` from everything: a bar's radius plus its running gap. */
  admits(room: number): (from: Vec3, to: Vec3) => boolean {
    return (from, to) => this.leastAbove(from, to, room, room) >= room;
  }

  /** Stops at the first body that comes nearer than `floor`. */
  private leastAbove(from: Vec3, to: Vec3, cap: number, floor: number): number {
    let least = cap;
    this.pair.setEnd(0, from);
    this.pair.setEnd(1, to);
    for (const { trail, radius } of this.trails) {
      const reach = least + radius;
      const nearest = trail.nearest(this.gauge, reach);
      if (nearest < reach) least = nearest - radius;
      if (least < floor) return least;
    }
    return least;
  }

  private sample(): void {
    const placements = this.angles.map(placer(this.linkage, spanningTree(this.linkage, this.link)));
    this.views = this.linkage.links.map((_, link) => placements.map((placement) => placement[link]));
    this.see(this.bodies);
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
