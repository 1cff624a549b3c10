/* Points of a typed curve in plain doubles, to show it before, or without, any exact work. */
import { ballAround } from '../../../../geometry/ball';
import { distance, type Vec3 } from '../../../../geometry/vector';
import { TURN } from '../../../../math/angle';
import { coversPeriod, type Formulas } from './formulas';
import { termAt } from './term';

/** A curve over the interval from 0 to 1. */
type Path = (along: number) => Vec3;
type Reach = (along: number) => number;

/** Samples that find out where a curve escapes and how often it repeats. */
const SURVEY = 96;

/** Keeps the survey off the round values of t at which poles and 0/0 tend to lie. */
const ASKEW = 0.4142;

/** Twice this many halvings of the survey's step come within 1e-12 of a pole. */
const HALVINGS = 17;

/** Points closer than this, in radii of the curve, are the same. */
const SAME = 1e-9;

/** Of an unbounded curve, what lies within this many times its median distance from its middle is shown. */
const MODERATE = 3;

/** At most `count` finite points in order: of the range, of one period, or of a piece if the curve escapes. */
export function samplesOf(
  { terms, fundamental }: Formulas,
  range: readonly [number, number] | undefined,
  count: number,
): Vec3[] {
  const [x, y, z] = terms;
  const pointAt = (t: number): Vec3 => [termAt(x, t), termAt(y, t), termAt(z, t)];
  const whole: Path = (along) =>
    pointAt(fundamental ? (TURN * along) / fundamental : Math.tan(Math.PI * (along - 0.5)));
  const closed = !range || coversPeriod(range, fundamental ?? 0);
  const path = closed ? oneLap(whole) : partOf(pointAt, ...range);
  const reach = reachOf(path);
  return escapes(reach, closed)
    ? spread(partOf(path, ...moderatePiece(reach, closed)), count, false)
    : spread(path, count, closed);
}

const partOf =
  (path: Path, from: number, to: number): Path =>
  (along) =>
    path(from + along * (to - from));

const isFinitePoint = (point: Vec3): boolean => point.every(Number.isFinite);
const stationOf = (index: number): number => (index + ASKEW) / SURVEY;
const STATIONS = Array.from({ length: SURVEY }, (_, index) => stationOf(index));

/** Formulas such as sin²(t) go round their curve more than once in the period of their waves. */
function oneLap(path: Path): Path {
  const points = STATIONS.map(path);
  const { radius } = ballAround(points);
  for (let laps = SURVEY / 2; laps > 1; laps--) {
    const repeats = (point: Vec3, index: number): boolean =>
      distance(point, path(stationOf(index) + 1 / laps)) < SAME * radius;
    if (points.every(repeats)) return partOf(path, 0, 1 / laps);
  }
  return path;
}

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** How far out the curve is, from a middle that its far parts do not move. */
function reachOf(path: Path): Reach {
  const points = STATIONS.map(path).filter(isFinitePoint);
  const [x, y, z] = [0, 1, 2].map((part) => median(points.map((point) => point[part])));
  return (along) => distance(path(along), [x, y, z]);
}

/** Climbs from the farthest sample in ever smaller steps. On a bounded curve the reach levels off. */
function escapes(reach: Reach, closed: boolean): boolean {
  const farthest = (stations: readonly number[]): number =>
    stations.reduce((best, other) => (reach(other) > reach(best) ? other : best));
  let along = farthest(STATIONS);
  const [near, nearer] = [0, HALVINGS].map((done) => {
    for (let halving = done; halving < done + HALVINGS; halving++) {
      const step = 2 ** -halving / SURVEY;
      along = farthest([along, along - step, along + step].filter((at) => closed || (at >= 0 && at <= 1)));
    }
    return reach(along);
  });
  return nearer === Infinity || nearer > 2 * near;
}

/** The longest run of the survey that stays near the curve's middle. */
function moderatePiece(reach: Reach, closed: boolean): [from: number, to: number] {
  const reaches = STATIONS.map(reach);
  const most = MODERATE * median(reaches.filter(Number.isFinite));
  let [first, last, start] = [0, 0, 0];
  for (let index = 0; index < (closed ? 2 : 1) * SURVEY; index++) {
    if (!(reaches[index % SURVEY] <= most)) start = index + 1;
    else if (index - start > last - first && index - start < SURVEY) [first, last] = [start, index];
  }
  return [stationOf(first), stationOf(last)];
}

/** Half of the points are evenly spaced in the parameter. The others halve the longest chords, where it is fast. */
function spread(path: Path, count: number, closed: boolean): Vec3[] {
  const wanted = closed ? count + 1 : count;
  const steps = Math.max(1, Math.floor(wanted / 2));
  const stations = Array.from({ length: steps + 1 }, (_, step) => step / steps);
  const points = stations.map(path);
  const chord = (index: number): number => distance(points[index], points[index + 1]) || 0;
  const chords = points.slice(1).map((_, index) => chord(index));
  while (points.length < wanted) {
    const index = chords.reduce((best, size, other) => (size > chords[best] ? other : best), 0);
    stations.splice(index + 1, 0, (stations[index] + stations[index + 1]) / 2);
    points.splice(index + 1, 0, path(stations[index + 1]));
    chords.splice(index, 1, chord(index), chord(index + 1));
  }
  return points.slice(0, count).filter(isFinitePoint);
}
