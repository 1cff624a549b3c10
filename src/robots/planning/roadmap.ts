/* A roadmap of seeded poses (Kavraki and others, 1996), which serves any number of freedoms, and the cheapest way through it. */
import { TURN } from '../../math/angle';
import type { Vector } from '../../math/dense/matrix';
import { seededRandom } from '../../math/random';
import type { Stepwise } from '../../math/stepwise';
import { poseNear } from '../paths/path';
import type { Terrain, Walk } from './terrain';

/** Poses are drawn in turn from boxes that reach this far beyond the two ends, in the variables' units. */
const SURROUNDS = [0.25, 0.6, 1.5, Infinity];
/** A thin aspect may hold few of the poses drawn. */
const DRAWS_PER_POSE = 40;
const DRAWS_PER_PAUSE = 500;
const NEIGHBOURS_PER_FREEDOM = 6;
const [START, GOAL] = [0, 1];

export class Roadmap {
  /** The start, the goal, and the rest. */
  readonly poses: Vector[];
  private readonly terrain: Terrain;
  private readonly start: Vector;
  private readonly neighbours = new Map<number, number[]>();
  private readonly random = seededRandom(1);
  /** The moves tried so far. Undefined for one that its samples, or its proof, found fault with. */
  private readonly walks = new Map<string, Walk | undefined>();

  /** `start` has all the variables' values. */
  constructor(terrain: Terrain, start: Vector, goal: Vector) {
    this.terrain = terrain;
    this.start = start;
    this.poses = [start.slice(0, goal.length), poseNear(terrain.system.mode.pose, goal, start)];
  }

  *growTo(count: number): Stepwise<void> {
    const { terrain, poses } = this;
    this.neighbours.clear();
    const draws = DRAWS_PER_POSE * (count - poses.length);
    for (let draw = 0; draw < draws && poses.length < count; draw++) {
      if (draw % DRAWS_PER_PAUSE === 0) yield;
      const pose = this.drawn(SURROUNDS[draw % SURROUNDS.length]);
      // Without a closed form, only a walk there tells whether a pose is clear.
      const values = terrain.system.mode.inverse && terrain.follow(pose);
      if (!terrain.system.mode.inverse || (values && terrain.clearanceAt(values) > 0)) poses.push(pose);
    }
  }

  private drawn(surround: number): Vector {
    const { mode, units } = this.terrain.system;
    return mode.pose.map(({ range, wraps }, i) => {
      const ends = [this.poses[START][i], this.poses[GOAL][i]];
      const [least, most] = [Math.min(...ends), Math.max(...ends)];
      const middle = (least + most) / 2;
      const [from, to] = wraps ? [middle - TURN / 2, middle + TURN / 2] : range;
      const low = Math.max(least - surround * units[i], Math.min(from, least));
      const high = Math.min(most + surround * units[i], Math.max(to, most));
      return low + (high - low) * this.random();
    });
  }

  bar(from: number, to: number): void {
    this.walks.set(`${from} ${to}`, undefined);
  }

  /** The indices of the poses on the cheapest way, by A*. */
  *cheapest(): Stepwise<number[] | undefined> {
    const { poses, terrain, walks } = this;
    const costs = new Float64Array(poses.length).fill(Infinity).fill(0, START, START + 1);
    const remaining = this.distancesFrom(GOAL);
    const arrivals = new Map([[START, { values: this.start, from: START }]]);
    const [open, settled] = [new Set([START]), new Set<number>()];
    while (open.size > 0) {
      yield;
      const node = [...open].reduce((a, b) => (costs[b] + remaining[b] < costs[a] + remaining[a] ? b : a));
      if (node === GOAL) return wayTo(GOAL, arrivals);
      open.delete(node);
      settled.add(node);
      const values = arrivals.get(node)?.values ?? this.start;
      for (const next of this.neighboursOf(node)) {
        if (settled.has(next)) continue;
        const move = `${node} ${next}`;
        if (!walks.has(move)) {
          walks.set(move, terrain.walk(values, poses[next]));
          yield;
        }
        const walk = walks.get(move);
        if (!walk || costs[node] + walk.cost >= costs[next]) continue;
        costs[next] = costs[node] + walk.cost;
        arrivals.set(next, { values: walk.end, from: node });
        open.add(next);
      }
    }
    return undefined;
  }

  /** The ends may lie in tight corners, so the start tries more neighbours and every pose tries the goal. */
  private neighboursOf(node: number): number[] {
    const known = this.neighbours.get(node);
    if (known) return known;
    const distances = this.distancesFrom(node);
    const count = NEIGHBOURS_PER_FREEDOM * this.poses[node].length * (node === START ? 8 : 1);
    const radius = distances.toSorted().at(count) ?? Infinity;
    const neighbours = [GOAL];
    for (let other = GOAL + 1; other < distances.length; other++)
      if (distances[other] <= radius) neighbours.push(other);
    this.neighbours.set(node, neighbours);
    return neighbours;
  }

  private distancesFrom(node: number): Float64Array {
    const { poses } = this;
    const { mode, units } = this.terrain.system;
    const squares = new Float64Array(poses.length);
    for (const [i, { wraps }] of mode.pose.entries())
      for (let other = 0; other < poses.length; other++) {
        const way = poses[other][i] - poses[node][i];
        squares[other] += ((wraps ? way - TURN * Math.round(way / TURN) : way) / units[i]) ** 2;
      }
    return squares.map(Math.sqrt);
  }
}

function wayTo(node: number, arrivals: ReadonlyMap<number, { readonly from: number }>): number[] {
  return node === START ? [START] : [...wayTo(arrivals.get(node)?.from ?? START, arrivals), node];
}
