/* Equations made ready for the search, with their unknowns' ranges and the values of the rest. */
import { signedAngle, TURN } from '../../../math/angle';
import { type Box, boxOf } from '../../../math/intervals/box';
import { Krawczyk } from '../../../math/intervals/krawczyk';
import { jacobian } from '../../../math/terms/differentiate';
import { record, type Tape } from '../../../math/terms/tape';
import type { Term } from '../../../math/terms/term';
import type { Variable } from '../../model/robot';
import { namesOf } from '../../model/variables';

interface Tapes {
  readonly krawczyk: Krawczyk;
  readonly residuals: Tape;
  /** A row for each equation. */
  readonly slopes: Tape;
}

export interface System extends Tapes {
  readonly unknowns: readonly Variable[];
  /** The width of each unknown's range. Distances and resolutions are shares of these. */
  readonly spans: readonly number[];
  readonly known: readonly number[];
}

const recorded = new WeakMap<readonly Term[], Map<string, Tapes>>();

export function systemOf(
  equations: readonly Term[],
  unknowns: readonly Variable[],
  known: ReadonlyMap<string, number>,
): System {
  const names = namesOf(unknowns);
  const rest = [...known].filter(([name]) => !names.includes(name));
  const held = rest.map(([name]) => name);
  const key = JSON.stringify([names, held]);
  const byNames = recorded.get(equations) ?? new Map<string, Tapes>();
  const tapes = byNames.get(key) ?? {
    krawczyk: new Krawczyk(equations, names, { held }),
    residuals: record(equations, [...names, ...held]),
    slopes: record(jacobian(equations, names).flat(), [...names, ...held]),
  };
  recorded.set(equations, byNames.set(key, tapes));
  const spans = unknowns.map(({ range: [from, to] }) => to - from);
  return { ...tapes, unknowns, spans, known: rest.map(([, value]) => value) };
}

/** The unknowns' intervals, followed by the known values. */
export const boxFor = ({ known }: System, intervals: readonly (readonly [number, number])[]): Box =>
  boxOf([...intervals, ...known.map((value) => [value, value] as const)]);

export const boxAround = (system: System, point: readonly number[], share: number): Box =>
  boxFor(
    system,
    system.spans.map((span, index) => [point[index] - share * span, point[index] + share * span]),
  );

/** From one value of an unknown to another, the short way round if it wraps. */
export const stepBetween = ({ wraps }: Variable, from: number, to: number): number =>
  wraps ? signedAngle(to - from) : to - from;

export function distanceBetween(
  { unknowns, spans }: System,
  a: readonly number[],
  b: readonly number[],
): number {
  return unknowns.reduce(
    (most, unknown, index) =>
      Math.max(most, Math.abs(stepBetween(unknown, a[index], b[index])) / spans[index]),
    0,
  );
}

/** A root on the end of a range may be computed this share beyond it. */
const ON_THE_END = 1e-7;

/** With its angles in their own turn. Undefined for a point beyond a range. */
export function withinRanges({ unknowns, spans }: System, point: readonly number[]): number[] | undefined {
  const values = unknowns.map(({ wraps, range: [, to] }, index) =>
    wraps ? point[index] - TURN * Math.ceil((point[index] - to) / TURN - ON_THE_END) : point[index],
  );
  const isWithin = unknowns.every(({ range: [from, to] }, index) => {
    const slack = ON_THE_END * spans[index];
    return values[index] >= from - slack && values[index] <= to + slack;
  });
  return isWithin ? values : undefined;
}
