import { areCoaxial, jointOf } from '../../../linkage/hypercube/chain-joint';
import { type Cube, jointsOfCube } from '../../../motion/factoring/cube/cube';
import type { Factoring } from '../../../motion/factoring/cube/factoring';
import { SINGULAR } from '../../poses/loops/candidate';
import type { Mechanism } from './candidate';
import type { FactorsReport, FamilyParameter, ReportedJoint } from './report';
import type { Stock } from './stock';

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
