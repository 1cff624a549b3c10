import { isSingleLoop, type Linkage } from '../../linkage/linkage';
import { seededRandom } from '../../math/random';
import type { Stepwise } from '../../math/stepwise';
import { type Build, buildAt, type BuildRequest } from '../build';
import { slideHinges, type Stations } from '../stations';
import { guessNear, layoutAround } from './guess';
import { type Layout, layoutLength } from './layout';
import { Scanner } from './scanner';
import { type Attempt, attemptAt, costOf, tighten } from './tighten';
import { Track } from './track';

const SEED = 1;
/** The running gap when none is asked for, as a share of the bar radius. */
const DEFAULT_GAP = 0.1;
/** The search aims this share wider than the spacing, which leaves room for its sampling and the proof's slack. */
const MARGIN = 0.005;
/** Work is counted in distances measured: this much when a build has been found, and this much to find one. */
const WORK = 1_000_000;
const WORK_TO_GIVE_UP = 5_000_000;
const WORK_BETWEEN_PAUSES = 40_000;
/** What a guess costs before any distance is measured. */
const WORK_OF_A_GUESS = 30;
/** Guesses scatter hinges by between these shares of the shortest layout's length, evenly in the logarithm. */
const LEAST_SPREAD = 0.01;
const MOST_SPREAD = 0.5;
/** A guess more than this many times as long as the best build is not worth tightening. */
const LONGEST_GUESS = 1.5;
/** A build must be shorter by this share to be worth another proof. */
const NEWS = 1e-3;
/** A layout that misses its spacings by more than this is not finished. */
const NEARLY_CLEAR = 0.1;
/** How often a layout is tightened again after the proof has found a spot that the samples missed. */
const REPAIRS = 4;

/**
 * The shortest bars and pins that can be found for a single loop, proved to keep the running gap. It yields the
 * stations of each better build. If it finds none, it returns the attempt that overlaps least.
 */
export function* searchBuild(loop: Linkage, request: BuildRequest): Stepwise<Build, Stations> {
  const { barRadius, gap = DEFAULT_GAP * barRadius, hinges = {} } = request;
  checkRequest(loop, { barRadius, gap, hinges });
  const spacing = (2 * barRadius + gap) * (1 + MARGIN);
  const track = new Track(loop, spacing);
  const scanner = new Scanner(loop, track);
  const random = seededRandom(SEED);
  const fixings = loop.joints.map(({ id }) => (Object.hasOwn(hinges, id) ? hinges[id] / spacing : undefined));
  const fixed = fixings.flatMap((place, joint) => (place === undefined ? [] : [joint]));
  yield;

  function buildOf(layout: Layout): Build {
    const stations = loop.joints.map(
      (_, j) => [spacing * layout[2 * j], spacing * layout[2 * j + 1]] as const,
    );
    return buildAt(loop, slideHinges(loop, stations, hinges), barRadius);
  }

  function* certify(rough: Attempt, rival: number): Stepwise<{ attempt: Attempt; build: Build } | undefined> {
    let start: Attempt | undefined = rough;
    for (let repair = 0; start && repair <= REPAIRS; repair++) {
      const attempt = tighten(scanner, start, fixed, { steps: 40, precision: 1e-6, rival: Infinity });
      if (attempt.shortfall > MARGIN || attempt.length >= rival) return undefined;
      yield;
      const build = buildOf(attempt.layout);
      const { verdict, lowerBound, tightest } = build.clearance;
      if (verdict === 'clear' && lowerBound >= gap) return { attempt, build };
      scanner.watch(tightest.angle);
      start = attemptAt(scanner, attempt.layout);
    }
    return undefined;
  }

  const plainest = layoutAround(
    track.home,
    fixings.map((place) => place ?? 0),
  );
  const size = layoutLength(track.home, plainest);
  let best: { attempt: Attempt; build: Build } | undefined;
  let leastBad: Attempt | undefined;
  let pauseAt = 0;
  for (let round = 0; scanner.work < (best ? WORK : WORK_TO_GIVE_UP); round++) {
    if (scanner.work >= pauseAt) {
      pauseAt = scanner.work + WORK_BETWEEN_PAUSES;
      yield;
    }
    scanner.work += WORK_OF_A_GUESS;
    const rival = best ? best.attempt.length * (1 - NEWS) : Infinity;
    const centre = round % 2 === 0 ? plainest : ((best?.attempt ?? leastBad)?.layout ?? plainest);
    const spread = size * LEAST_SPREAD * (MOST_SPREAD / LEAST_SPREAD) ** random();
    const guess = round === 0 ? plainest : guessNear(track.home, centre, spread, fixings, random);
    if (layoutLength(track.home, guess) > LONGEST_GUESS * rival) continue;
    const start = attemptAt(scanner, guess);
    if (!start) continue;

    const rough = tighten(scanner, start, fixed, { steps: 30, precision: 3e-4, rival });
    if (!leastBad || rough.shortfall < leastBad.shortfall) leastBad = rough;
    if (rough.shortfall > NEARLY_CLEAR || costOf(rough) >= rival) continue;
    const better = yield* certify(rough, rival);
    if (!better) continue;
    best = better;
    yield best.build.stations;
  }
  return best?.build ?? buildOf(leastBad?.layout ?? plainest);
}

function checkRequest(loop: Linkage, { barRadius, gap, hinges }: Required<BuildRequest>): void {
  if (!isSingleLoop(loop) || loop.joints.length % 2 !== 0 || loop.joints.length < 4) {
    throw new RangeError(
      'Bars can be searched only for a single loop with an even number of joints, four or more.',
    );
  }
  if (!(barRadius > 0 && barRadius < Infinity)) {
    throw new RangeError(`The bar radius must be a positive number, not ${barRadius}.`);
  }
  if (!(gap >= 0 && gap < Infinity))
    throw new RangeError(`The running gap must be zero or more, not ${gap}.`);
  for (const [id, place] of Object.entries(hinges)) {
    if (!Number.isFinite(place))
      throw new RangeError(`The hinge of ${id} must be at a finite place, not ${place}.`);
  }
}
