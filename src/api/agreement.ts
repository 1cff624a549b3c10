/* Only tsc reads this file. It fails if an inner type stops giving what the library's types promise. */
import type * as z from 'zod/mini';
import type { designSchema, Task as OwnTask } from '../design/design';
import type { FourBarAnalysis } from '../design/four-bar/analyse';
import type { PlanarPosesAnalysis } from '../design/four-bar-poses/analyse';
import type { MotionAnalysis } from '../design/motion/analyse';
import type * as Promised from './types/analysis';
import type { Design, Task } from './types/design';

type Fits<Given extends Wanted, Wanted> = Given;

/** Spread over a union, so that it names the fields of every member. */
type FieldsOf<Union> = Union extends unknown ? keyof Union : never;

/** The fields that the schema reads and the library's type lacks. */
type Unlisted<Kind = Task['kind']> = Kind extends unknown
  ? Exclude<FieldsOf<Extract<OwnTask, { kind: Kind }>>, FieldsOf<WithKind<Task, Kind>>>
  : never;

type WithKind<Union, Kind> = Union extends { kind: infer Own } ? (Kind extends Own ? Union : never) : never;

export type Agreement = [
  Fits<MotionAnalysis, Promised.MotionAnalysis>,
  Fits<FourBarAnalysis, Promised.FourBarAnalysis>,
  Fits<PlanarPosesAnalysis, Promised.PlanarPosesAnalysis>,
  Fits<keyof z.input<typeof designSchema>, keyof Design>,
  Fits<Unlisted, never>,
];
