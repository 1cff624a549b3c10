/* What is kept of an atlas when many working modes are counted. */
import type { Stepwise } from '../../math/stepwise';
import type { Aspect, Atlas } from './atlas';
import { kinOf } from './separation';

export interface Census {
  readonly workingMode: string;
  readonly aspects: readonly Aspect[];
  /** So many of them are proved distinct within the section. */
  readonly distinct: number;
}

export function* censusOf(atlas: Atlas): Stepwise<Census> {
  const distinct = new Set(yield* kinOf(atlas)).size;
  return { workingMode: atlas.survey.workingMode, aspects: atlas.aspects, distinct };
}
