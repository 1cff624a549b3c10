/* What a search works within: the moving linkage, its surroundings, and what each bar and pin costs there. */
import { placeNearest } from '../../../geometry/line';
import { nearestOnSide } from '../../../geometry/polyline';
import { segmentOffset } from '../../../geometry/segment';
import { centroid, distance, length, type Vec3 } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import { spanningTree } from '../../../linkage/place';
import type { Solid } from '../../bodies';
import { separationFrom } from '../../hull-gap';
import { isFixture } from '../../pairs';
import { Cycle } from '../../routing/cycle';
import { Gauge } from '../../routing/gauge';
import type { Task } from './task';

/** The search keeps bodies this share further apart than asked, which covers the error of its samples. */
const MARGIN = 0.03;
/** Beside its length, a rod costs this share of its reach from the centre. That prices bends, and draws all in. */
const PRICE_OF_REACH = 0.2;
/** For each link, and each unit of length by which the whole reaches from the centre. */
const PRICE_OF_BULK = 1;
/** In sizes of the linkage: the price of two bodies that meet, and of a hinge that is not where the user fixed it. */
const PRICE_OF_A_CLASH = 30;
const PRICE_OF_A_STRAY_HINGE = 2;
/** For each unit of length by which a rod is inside a solid, or a hinge off its place. */
const PRICE_OF_DEPTH = 10;
/** A hinge within this share of the spacing of its place is at it. */
const AT_ITS_PLACE = 1e-9;

/** A straight piece of an arm, or a pin. */
export interface Rod {
  readonly kind: 'bar' | 'stay' | 'pin';
  readonly from: Vec3;
  readonly to: Vec3;
  /** The links in which it stands still: for a pin, both of its joint's. */
  readonly links: readonly number[];
  /** A pin's joint, or those on which a bar ends. */
  readonly joints: readonly number[];
  /** Its least and greatest distance from the centre. */
  readonly near: number;
  readonly far: number;
}

export class Site {
  readonly linkage: Linkage;
  /** The distance that centre lines are to keep. */
  readonly spacing: number;
  readonly clashPrice: number;
  private cycle: Cycle;
  private readonly watched: number[] = [];
  private readonly gauge = new Gauge();
  /** The fewest joints between two links. */
  private readonly hops: readonly (readonly number[])[];
  /** For each solid, its least distance from the centre. */
  private readonly solidsNear: readonly number[];

  constructor(readonly task: Task) {
    const { linkage, centre, radius, gap, size, solids } = task;
    this.linkage = linkage;
    this.spacing = (2 * radius + gap) * (1 + MARGIN);
    this.clashPrice = PRICE_OF_A_CLASH * Math.max(size, this.spacing);
    this.cycle = new Cycle(linkage, centre);
    this.hops = linkage.links.map((_, root) => {
      const hops = linkage.links.map(() => 0);
      for (const { parent, child } of spanningTree(linkage, root)) hops[child] = hops[parent] + 1;
      return hops;
    });
    this.solidsNear = solids.map((solid) => separationFrom(solid, [centre]).distance);
  }

  /** In distances measured, or their like. */
  get work(): number {
    return this.gauge.work;
  }

  charge(work: number): void {
    this.gauge.work += work;
  }

  /** From now on, always looks at this drive angle, where the proof found what the samples had missed. */
  watch(driveAngle: number): void {
    this.watched.push(driveAngle);
    this.cycle = new Cycle(this.linkage, this.task.centre, this.watched);
  }

  rod(kind: Rod['kind'], from: Vec3, to: Vec3, links: readonly number[], joints: readonly number[]): Rod {
    const { centre } = this.task;
    const near = distance(centre, nearestOnSide(centre, from, to));
    return {
      kind,
      from,
      to,
      links,
      joints,
      near,
      far: Math.max(distance(centre, from), distance(centre, to)),
    };
  }

  /** What the rod costs wherever the others are. */
  price({ kind, from, to, far, joints: [joint] }: Rod): number {
    if (kind === 'stay') return 0;
    const plain = distance(from, to) + PRICE_OF_REACH * far;
    const place = kind === 'pin' ? this.task.hinges[joint] : undefined;
    if (place === undefined) return plain;
    const off = Math.abs(placeNearest(this.linkage.joints[joint].axis, centroid([from, to])) - place);
    if (off <= AT_ITS_PLACE * this.spacing) return plain;
    return plain + PRICE_OF_A_STRAY_HINGE * this.task.size + PRICE_OF_DEPTH * off;
  }

  /** Every further cell must go round the bars that reach furthest. A high power mean feels all that nearly do. */
  priceOfBulk(arms: readonly (readonly Rod[])[]): number {
    let sum = 0;
    for (const rods of arms) {
      for (const { kind, far } of rods) {
        const square = far * far;
        if (kind === 'bar') sum += square * square * square * square;
      }
    }
    return PRICE_OF_BULK * this.linkage.links.length * sum ** (1 / 8);
  }

  /** Whether the two are in one cell, or nearly. */
  areClose(rod: Rod, other: Rod): boolean {
    return this.hops[rod.links[0]][other.links[0]] <= 2;
  }

  /** Whether two rods that must stay apart come within the spacing. */
  clash(rod: Rod, other: Rod): boolean {
    let mover = rod.links[0];
    let viewer = other.links[0];
    for (const first of rod.links) {
      for (const second of other.links) {
        if (this.hops[first][second] >= this.hops[mover][viewer]) continue;
        mover = first;
        viewer = second;
      }
    }
    const { spacing } = this;
    if (mover === viewer) {
      return !mayTouch(rod, other) && length(segmentOffset(rod.from, rod.to, other.from, other.to)) < spacing;
    }
    const passage = this.cycle.passage(mover, viewer);
    if (Math.max(rod.near - other.far, other.near - rod.far) >= passage.drift + spacing) return false;
    const gauge = this.gauge.aimAtSegment(other.from, other.to);
    return passage.nearest(rod.from, rod.to, gauge, spacing, spacing) < spacing;
  }

  /** The price of the rod's meeting the solid. It falls as the rod gets out, and is zero once it is clear. */
  intrusion(rod: Rod, index: number): number {
    const solid = this.task.solids[index];
    if (!keepsOff(rod, solid, this.linkage)) return 0;
    const room = this.spacing - this.task.radius + solid.radius;
    const passage = this.cycle.passage(
      rod.links.includes(solid.link) ? solid.link : rod.links[0],
      solid.link,
    );
    if (this.solidsNear[index] - rod.far >= passage.drift + room) return 0;
    const depth = room - passage.nearest(rod.from, rod.to, this.gauge.aimAtHull(solid), room);
    return depth > 0 ? this.spacing + PRICE_OF_DEPTH * depth : 0;
  }
}

/** Of rods that stand still in one link. Its pins stay apart, and its bars keep off those on which they do not end. */
function mayTouch(rod: Rod, other: Rod): boolean {
  if (rod.kind !== 'pin' && other.kind !== 'pin') return true;
  return rod.joints.some((joint) => other.joints.includes(joint));
}

/** The rules of `pairsKeptApart`. */
function keepsOff({ kind, links, joints }: Rod, solid: Solid, { drive }: Linkage): boolean {
  if (kind === 'stay') return solid.role === 'object' && solid.link !== links[0];
  if (kind === 'pin') return !(joints[0] === drive && (solid.role === 'motor' || solid.role === 'crank'));
  return solid.link !== links[0] || isFixture(solid);
}
