import { withinTurn } from '../../math/angle';
import { distinctGearings, driveAngleAt, gearingBetween } from '../gearing';
import type { Linkage } from '../linkage';
import { CELL_JOINTS } from './assemble';

/**
 * The rising drive angles at which a cell of a planar or spherical scissor lies flat and could switch to its other
 * mode. A cell is flat when its rung turns fastest or slowest against its chain joint: twice a cycle, and at the
 * same moments for all cells whose chain joints share a gearing.
 */
export function flatPositions({ joints }: Linkage): number[] {
  const chainJoints = joints.filter((_, joint) => joint % CELL_JOINTS === 1);
  const angles = distinctGearings(chainJoints).flatMap((gearing) => {
    // The rung's rate is im / (a + b cos θ - re sin θ) in the chain joint's angle θ, with this b.
    const [re, im] = gearingBetween(gearing, joints[0].gearing);
    const extreme = Math.atan2(-re, (1 - re * re - im * im) / 2);
    return [extreme, extreme + Math.PI].map((angle) => withinTurn(driveAngleAt(gearing, angle)));
  });
  return angles.sort((a, b) => a - b);
}
