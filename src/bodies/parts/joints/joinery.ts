import { pointAlong } from '../../../geometry/line';
import type { Shape } from '../../../geometry/solid/shape';
import type { Fastening, Part } from '../part';
import { SLEEVE } from '../proportions';
import type { Wound } from './fibres';
import type { Site } from './site';

/** What a joint adds to one of its links, and what it then takes away. */
export interface LinkWork {
  readonly link: number;
  readonly adds: readonly Shape[];
  readonly cuts: readonly Shape[];
  /** Empty if the hub has no room for its name. */
  readonly engraving: readonly Shape[];
}

/** One joint, worked out. */
export interface Joinery {
  readonly work: readonly LinkWork[];
  readonly parts: readonly Part[];
  readonly fastening: Fastening;
  /** What its cuts take from bars, and from the hubs of other joints. */
  readonly wounds: readonly Wound[];
  readonly grazed: readonly Wound[];
}

export function sleeve({ axis, radius }: Site, from: number, to: number): Shape {
  return {
    kind: 'cylinder',
    from: pointAlong(axis, from),
    to: pointAlong(axis, to),
    radius: SLEEVE * radius,
  };
}

export function roundEnd({ axis, radius }: Site, place: number): Shape {
  return { kind: 'ball', centre: pointAlong(axis, place), radius };
}
