import type { Layout } from '../../../../geometry/layout';
import type { Vec3 } from '../../../../geometry/vector';
import type { Train } from '../../harmonic/as-rational';
import { noTerms, type Terms, topOf } from '../../harmonic/terms';

/** A harmonic curve, with the ways in which it can change and still cost the same links. */
export interface Form {
  readonly terms: Terms;
  readonly circularity: number;
  readonly layout: Layout;
  readonly train?: Train;
  /** Forms of one name differ by `moved` alone. */
  readonly name: string;
  /** The least change of the terms that would lower the harmonics or raise the circularity. */
  readonly margin: number;
  /** How the terms change with each of its freedoms. */
  directions(): readonly Terms[];
  moved(step: Float64Array): Form;
  /** The same curve in the next larger forms. */
  grown(): Form[];
}

/** The form of one layout that is near the terms, has as many harmonics, and the circularity or train if it can. */
export type Family = (terms: Terms, circularity: number, train?: Train) => Form;

/** 3d - 4c + 2 of Li, Schicho and Schröcker (2018), but a crank needs no scissor. */
export function linksOf({ terms, circularity }: Form): number {
  const links = 6 * topOf(terms) - 4 * circularity + 2;
  return links === 4 ? 2 : links;
}

/** Every count up to 16, then steps of an eighth to a sixteenth that land on 32 and 64. */
export function nextHarmonics(harmonics: number): number {
  return harmonics + 2 ** Math.max(0, Math.floor(Math.log2(harmonics)) - 3);
}

/** The terms with nothing but one harmonic. */
export function loneHarmonic(harmonics: number, k: number, cosine: Vec3, sine: Vec3): Terms {
  const terms = noTerms(harmonics);
  terms.set(cosine, 6 * k);
  terms.set(sine, 6 * k + 3);
  return terms;
}

/** `start + Σ amounts[i] · directions[i]` */
export function combine(start: Terms, directions: readonly Terms[], amounts: ArrayLike<number>): Terms {
  const terms = start.slice();
  directions.forEach((direction, i) => {
    for (let at = 0; at < terms.length; at++) terms[at] += amounts[i] * direction[at];
  });
  return terms;
}

/** How much of each of some orthonormal directions the terms have. */
export function amountsOf(terms: Terms, directions: readonly Terms[]): number[] {
  return directions.map((direction) => direction.reduce((sum, part, at) => sum + part * terms[at], 0));
}
