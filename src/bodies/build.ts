import { distance } from '../geometry/vector';
import type { Linkage } from '../linkage/linkage';
import { loopLength } from '../linkage/loop/loop';
import type { Bodies } from './bodies';
import type { Clearance } from './clearance';
import { proveClearance } from './prove';
import { bodiesAt, type FixedHinges, type Stations } from './stations';

export interface BuildRequest {
  readonly barRadius: number;
  /** The running gap to keep between bodies. By default a tenth of the bar radius. */
  readonly gap?: number;
  readonly hinges?: FixedHinges;
}

/** A loop's bars and pins, with what the proof says of them. */
export interface Build {
  readonly stations: Stations;
  readonly bodies: Bodies;
  /** Of all bars and pins together. */
  readonly length: number;
  readonly clearance: Clearance;
}

/** Bars of this share of a loop's length are stiff enough to print, and nearly always find room. */
const PRINTABLE_RADIUS = 1 / 100;

/** The bodies of a single loop at these stations, measured and put to the proof. */
export function buildAt(loop: Linkage, stations: Stations, barRadius: number): Build {
  const bodies = bodiesAt(loop, stations, barRadius);
  const length = [...bodies.bars, ...bodies.pins].reduce((sum, { from, to }) => sum + distance(from, to), 0);
  return { stations, bodies, length, clearance: proveClearance(loop, bodies) };
}

/** A hundredth of the loop's length, to two digits. A loop whose axes all meet has no length, and gets 1. */
export function defaultBarRadius(loop: Linkage): number {
  return Number((PRINTABLE_RADIUS * loopLength(loop)).toPrecision(2)) || 1;
}
