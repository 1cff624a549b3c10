/* What the studio shows of a motion's factorizations, as plain data. */
import type { Complex } from '../../../math/complex';
import type { Cube } from '../../../motion/factoring/cube/cube';
import type { RootOrder } from '../../../motion/root-orders';

export interface FactorsReport {
  /** A root of each norm factor, by its number. A real one stands for a translation. */
  readonly roots: readonly Complex[];
  /** The roots are values of u where the motion escapes at t = ∞. */
  readonly variable: 't' | 'u';
  /** The norm factors of one chain. Every arrangement of them is another. */
  readonly order: RootOrder;
  /** That of the real polynomial by which the motion had to be multiplied to factor; 0 if it needed none. */
  readonly cofactorDegree: number;
  /** Missing beyond `MOST_CUBE_FACTORS`. In a family, it is that of the first chain's member. */
  readonly cube?: { readonly links: Cube['links']; readonly joints: readonly ReportedJoint[] };
  /** Of the family. Empty where the factorizations are finitely many. */
  readonly parameters: readonly FamilyParameter[];
  /** Whether the chosen mechanism can start to move in more ways than it can go on in. */
  readonly shaky: boolean;
  /** Whether it is a loop that passes a singular position, where it could switch mode. Sampled. */
  readonly switchesMode: boolean;
}

export interface ReportedJoint {
  readonly from: number;
  readonly to: number;
  readonly norm: number;
  /** Indices of the joints just after it that have its axis, and merge with it in a chain. */
  readonly mergesWith: readonly number[];
}

export interface FamilyParameter {
  /** In a chain's `shifts`: three times the number of the free vector, plus 0, 1 or 2 for x, y or z. */
  readonly place: number;
  /** Which of the free axes it moves, counted from 0. */
  readonly axis: number;
  /** The length that a shift of 1 stands for. Missing if the parameter tilts an axis. */
  readonly unit?: number;
}
