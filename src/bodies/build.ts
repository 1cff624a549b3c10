import type { Bodies } from './bodies';
import type { Clearance } from './clearance';
import type { FixedHinges, Stations } from './stations';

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
