/* Branch and bound over the drive angle, for all pairs together, so that the tightest pair spares the others. */
import { travelBound } from '../linkage/laws/travel-bound';
import type { Linkage } from '../linkage/linkage';
import { toRadians, TURN, withinTurn } from '../math/angle';
import { type Bodies, hullOf } from './bodies';
import type { Approach, Clearance, Collision } from './clearance';
import { bodyRefs, pairsKeptApart } from './pairs';
import { allowanceFor } from './proof/allowance';
import { type Encounter, encounterer } from './proof/encounter';
import { gapBound, sight, type Sighting } from './proof/gap-bound';
import { sift } from './proof/sieve';
import { type Instant, Span } from './proof/span';

/** The bound is refined until it is within this share of the least gap... */
const GAP_PRECISION = 2e-3;
/** ...or of the pair's two radii, whichever is more. */
const RADIUS_PRECISION = 5e-4;
/** The depth of a solid's overlap is dear to refine, and this share is enough to show. */
const DEPTH_PRECISION = 0.05;
/** A pair that overlaps at both ends of a span in which no joint turns further is marked all through it. */
const OVERLAP_STEP = toRadians(3);
/** The ends of a stretch of overlap are found to this turn of any joint. */
const EDGE_STEP = toRadians(0.05);
/** A span of the drive angle this narrow is a few roundings wide. */
const NARROWEST = 1e-14;
/** The proof stops after this many halvings, and this many more for each pair. */
const STEPS = 100_000;
const STEPS_PER_PAIR = 200;

/** One pair over one span. */
interface Cell {
  readonly encounter: Encounter;
  readonly span: Span;
  readonly start: Sighting;
  readonly end: Sighting;
  readonly bound: number;
}

/** With no pair to keep apart, nothing comes close. */
const NO_APPROACH: Approach = {
  pair: [
    { kind: 'pin', index: 0 },
    { kind: 'pin', index: 0 },
  ],
  angle: 0,
  gap: Infinity,
};

/** Bounds the gap between all bodies that must stay apart, over the whole cycle. */
export function proveClearance(linkage: Linkage, bodies: Bodies): Clearance {
  checkBodies(linkage, bodies);
  const errors = allowanceFor(linkage, bodies);
  const allowance = errors.total;
  const encounterOf = encounterer(linkage, bodies, errors.rounding);
  const overlaps = ({ gap }: Sighting | Approach): boolean => gap < -allowance;
  let tightest = NO_APPROACH;

  function look(encounter: Encounter, instant: Instant, near?: Sighting): Sighting {
    const sighting = sight(encounter, instant, near);
    if (sighting.gap < tightest.gap) {
      tightest = { pair: encounter.pair, angle: withinTurn(instant.driveAngle), gap: sighting.gap };
    }
    return sighting;
  }

  function isSettled(cell: Cell): boolean {
    const { encounter, span, start, end, bound } = cell;
    if (span.width < NARROWEST || encounter.chain.length === 0) return true;
    const radii = encounter.still.radius + encounter.moving.radius;
    const share = encounter.solid && overlaps(tightest) ? DEPTH_PRECISION : GAP_PRECISION;
    const precision = Math.max(share * Math.abs(tightest.gap), RADIUS_PRECISION * radii, allowance);
    if (bound < tightest.gap - precision) return false;
    if (bound > allowance) return true;
    // While the linkage may yet prove clear every doubt counts. After that, only the stretches are wanted.
    if (tightest.gap > allowance) return false;
    return (
      bound >= -allowance || largestTurn(cell) < (overlaps(start) && overlaps(end) ? OVERLAP_STEP : EDGE_STEP)
    );
  }

  const cycle = Span.wholeCycle(linkage);
  const pairs = pairsKeptApart(linkage, bodies);
  const { doubts, elsewhere } = sift(linkage, bodies, pairs, cycle, errors, GAP_PRECISION);
  let open = doubts.flatMap(({ pair, spans }) => {
    const encounter = encounterOf(pair);
    return spans.map((span) => {
      const start = look(encounter, span.start);
      return cellOf(encounter, span, start, span === cycle ? start : look(encounter, span.end));
    });
  });
  let stepsLeft = STEPS + STEPS_PER_PAIR * pairs.length;
  let lowerBound = elsewhere - allowance;
  const overlapping: Cell[] = [];
  while (open.length > 0) {
    const halved: Cell[] = [];
    for (const cell of open) {
      const { encounter, span, start, end, bound } = cell;
      if (stepsLeft === 0 || isSettled(cell)) {
        lowerBound = Math.min(lowerBound, bound - allowance);
        if (overlaps(start) || overlaps(end)) overlapping.push(cell);
        continue;
      }
      stepsLeft--;
      const [early, late] = span.halves();
      const middle = look(encounter, early.end, start);
      halved.push(cellOf(encounter, early, start, middle), cellOf(encounter, late, middle, end));
    }
    open = halved;
  }

  const verdict = overlaps(tightest) ? 'collides' : lowerBound > 0 ? 'clear' : 'undecided';
  return { verdict, lowerBound, tightest, collisions: joinStretches(overlapping) };
}

function cellOf(encounter: Encounter, span: Span, start: Sighting, end: Sighting): Cell {
  return { encounter, span, start, end, bound: gapBound(encounter, span, start, end) };
}

/** Of the drive and the joints between the pair. */
function largestTurn({ encounter, span }: Cell): number {
  return encounter.chain.reduce((most, { joint }) => Math.max(most, span.sweeps[joint]), span.width);
}

/** Joins each pair's adjoining cells. The stretches come in the order in which they begin. */
function joinStretches(cells: readonly Cell[]): Collision[] {
  const stretches: Collision[] = [];
  const latest = new Map<Encounter, number>();
  for (const { encounter, span } of cells.toSorted(
    (a, b) => a.span.start.driveAngle - b.span.start.driveAngle,
  )) {
    const [from, to] = [span.start.driveAngle, span.end.driveAngle];
    const index = latest.get(encounter);
    if (index !== undefined && stretches[index].to === from) stretches[index] = { ...stretches[index], to };
    else latest.set(encounter, stretches.push({ pair: encounter.pair, from, to }) - 1);
  }
  return stretches;
}

/** A NaN would pass every test for a small gap, so it must not get in. */
function checkBodies(linkage: Linkage, bodies: Bodies): void {
  for (const { id, axis, gearing, law, slides } of linkage.joints) {
    if (law && (slides || !Number.isFinite(travelBound(law, 0, TURN)))) {
      throw new RangeError(`Joint ${id} must be a hinge whose travel has a bound.`);
    }
    if (![...axis.point, ...axis.direction, ...gearing].every(Number.isFinite) || gearing[1] <= 0) {
      throw new RangeError(`Joint ${id} needs a finite axis and a gearing that turns it forwards.`);
    }
  }
  if (bodies.pins.length > linkage.joints.length) {
    throw new RangeError(`There are ${bodies.pins.length} pins for ${linkage.joints.length} joints.`);
  }
  for (const ref of bodyRefs(bodies)) {
    const { points, radius, link } = hullOf(bodies, ref);
    const name = `${ref.kind} ${ref.index + 1}`;
    if (points.length === 0) throw new RangeError(`There are no points in ${name}.`);
    if (!points.every((point) => point.every(Number.isFinite)) || !(radius >= 0 && radius < Infinity)) {
      throw new RangeError(`The points and radius of ${name} must be finite, and the radius not negative.`);
    }
    if (!(link in linkage.links)) throw new RangeError(`The link of ${name} is not in the linkage.`);
  }
}
