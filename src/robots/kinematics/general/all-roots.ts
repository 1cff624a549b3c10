import type { Term } from '../../../math/terms/term';
import type { Variable } from '../../model/robot';

export function allRoots(
  _equations: readonly Term[],
  _unknowns: readonly Variable[],
  _known: ReadonlyMap<string, number>,
): { roots: number[][]; undecided?: string } {
  return { roots: [], undecided: 'The general solver is on its way.' };
}
