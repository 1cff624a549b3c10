/* What the studio shows of a motion's factorizations, as plain data. */
import { areCoaxial, jointOf } from '../../../linkage/hypercube/chain-joint';
import type { Complex } from '../../../math/complex';
import { type Cube, jointsOfCube } from '../../../motion/factoring/cube/cube';
import type { Factoring } from '../../../motion/factoring/cube/factoring';
import type { RootOrder } from '../../../motion/root-orders';
import { SINGULAR } from '../../poses/loops/candidate';
import type { Mechanism } from './candidate';
import type { Stock } from './stock';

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

export function reportOf(stock: Stock, chosen?: Mechanism): FactorsReport {
  const { roots, order, parameters, factoring, size } = stock;
  const cube = stock.cubeAt(chosen?.candidate.choice.chains[0].shifts);
  return {
    roots,
    variable: factoring.pivot === undefined ? 't' : 'u',
    order,
    cofactorDegree: factoring.cofactorDegree,
    cube: cube && { links: cube.links, joints: reportedJoints(cube, size) },
    parameters: parameters.map((place) => parameterAt(factoring, place)),
    shaky: chosen !== undefined && chosen.mobility.instantaneous > chosen.mobility.finite,
    switchesMode: (chosen?.margin ?? SINGULAR) < SINGULAR,
  };
}

function reportedJoints(cube: Cube, size: number): ReportedJoint[] {
  const joints = jointsOfCube(cube).map((joint) => ({ ...joint, moves: jointOf(joint.factor) }));
  return joints.map(({ from, to, norm, moves }) => ({
    from,
    to,
    norm,
    mergesWith: joints.flatMap((next, index) =>
      next.from === to && areCoaxial(moves, next.moves, size) ? [index] : [],
    ),
  }));
}

/** An axis of the cofactor has a direction and then a point; any other free axis has the point alone. */
function parameterAt({ isDirection, lengthUnit }: Factoring, place: number): FamilyParameter {
  const vector = Math.floor(place / 3);
  const axis = isDirection.slice(0, vector).filter((direction) => !direction).length;
  return isDirection[vector] ? { place, axis } : { place, axis, unit: lengthUnit };
}
