/* What is shown and copied of an analysis: fractions wherever it has them, in the sign of ε that is asked for. */
import type { MotionAnalysis } from '../analyse';
import type { Convention } from '../task';
import type { Terms } from '../terms';
import { inConvention } from './convention';
import { type Entries, type Entry, negated } from './write';

export interface Sheet extends Terms<Entry> {
  readonly convention: Convention;
  /** Of M, or of M times the cofactor. */
  readonly chains: readonly (readonly Entries[])[];
  /** Whether the motion as given is M itself. It then goes by the name C throughout. */
  readonly isMonic: boolean;
  /** That of M. */
  readonly variable: 't' | 'u';
  readonly pivot?: number;
}

export function sheetOf(analysis: MotionAnalysis, convention: Convention): Sheet {
  const { fractions, pivot } = analysis;
  const best = { ...analysis, ...fractions };
  const { realFactor, norm, normFactors, test, realCofactor, factorizationWithCofactor } = best;
  const written = (parts: Entries): Entries =>
    inConvention(convention === analysis.convention ? 'minus' : 'plus', parts, negated);
  const chains = factorizationWithCofactor ? [factorizationWithCofactor] : best.factorizations;
  const leadsWithOne = best.leading.every((entry, part) => String(entry) === (part === 0 ? '1' : '0'));
  return {
    convention,
    coefficients: best.coefficients.map(written),
    realFactor,
    leading: written(best.leading),
    monic: best.monic.map(written),
    norm,
    normFactors,
    test,
    realCofactor,
    chains: chains.filter((chain) => chain.length > 0).map((chain) => chain.map(written)),
    isMonic: leadsWithOne && realFactor.length === 1 && pivot === undefined,
    variable: pivot === undefined ? 't' : 'u',
    pivot,
  };
}

export const isExact = (entries: Entries): boolean => entries.every((entry) => typeof entry === 'string');

/** In LaTeX. */
export const relation = (entries: Entries): string => (isExact(entries) ? '=' : '\\approx');

/** That of M. */
export const nameOf = ({ isMonic }: Sheet): string => (isMonic ? 'C' : 'M');
