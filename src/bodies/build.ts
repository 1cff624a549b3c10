import { placeNearest } from '../geometry/line';
import { distance } from '../geometry/vector';
import type { Linkage } from '../linkage/linkage';
import { loopLength } from '../linkage/loop/loop';
import { roundedTo } from '../math/numbers/digits';
import type { Bodies, Solid } from './bodies';
import type { Clearance } from './clearance';
import { proveClearance } from './prove';
import { bodiesAt, type FixedHinges, type Stations } from './stations';

export interface BuildRequest {
  readonly barRadius: number;
  /** The running gap to keep between bodies. By default a tenth of the bar radius. */
  readonly gap?: number;
  readonly hinges?: FixedHinges;
  /** The moved object, the floor and obstacles. */
  readonly solids?: readonly Solid[];
  /** Another seed gives another try. */
  readonly seed?: number;
}

/** What bodies that are clear may still lack: a bar that reaches the tool, or a ground that can be held. */
export type Lack = 'tool' | 'ground';

/** A linkage's bars and pins, with what the proof says of them. */
export interface Build {
  /** Of a single loop with straight bars, these say all. Of other bodies they are the ends of the pins. */
  readonly stations: Stations;
  readonly bodies: Bodies;
  /** Of all bars and pins together. */
  readonly length: number;
  readonly clearance: Clearance;
  readonly lacks?: readonly Lack[];
  /** For bodies that collide: the largest bar radius for which clear ones were found. */
  readonly thickest?: number;
}

/** Bars of this share of a loop's length are stiff enough to print, and nearly always find room. */
const PRINTABLE_RADIUS = 1 / 100;

/** The bodies of a single loop at these stations, measured and put to the proof. */
export function buildAt(
  loop: Linkage,
  stations: Stations,
  barRadius: number,
  solids?: readonly Solid[],
): Build {
  const bodies = bodiesAt(loop, stations, barRadius);
  return { ...buildOf(loop, solids?.length ? { ...bodies, solids } : bodies), stations };
}

/** Any bodies, measured and put to the proof. */
export function buildOf(linkage: Linkage, bodies: Bodies): Build {
  const stations = pinEnds(linkage, bodies);
  return { stations, bodies, length: totalLength(bodies), clearance: proveClearance(linkage, bodies) };
}

export function pinEnds({ joints }: Linkage, { pins }: Bodies): Stations {
  return pins.map(({ from, to }, joint) => [
    placeNearest(joints[joint].axis, from),
    placeNearest(joints[joint].axis, to),
  ]);
}

/** Of all bars and pins together. */
export function totalLength({ bars, pins }: Bodies): number {
  return [...bars, ...pins].reduce((sum, { from, to }) => sum + distance(from, to), 0);
}

/** A hundredth of the loop's length, to two digits. A loop whose axes all meet has no length, and gets 1. */
export function defaultBarRadius(loop: Linkage): number {
  return roundedTo(PRINTABLE_RADIUS * loopLength(loop), 2) || 1;
}

/** The running gap when none is asked for, as a share of the bar radius. */
const DEFAULT_GAP = 0.1;

export const runningGap = ({ barRadius, gap }: BuildRequest): number => gap ?? DEFAULT_GAP * barRadius;
