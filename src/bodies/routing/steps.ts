import { distinctGearings, driveAngleAt, jointAngle } from '../../linkage/gearing';
import type { Linkage } from '../../linkage/linkage';
import { TURN } from '../../math/angle';

/** The fewest drive angles from 0 to 2π, both included, between which no joint makes over 1 / `perTurn` of a turn. */
export function stepsThroughCycle({ joints }: Linkage, perTurn: number): number[] {
  const gearings = distinctGearings(joints);
  const angles: number[] = [];
  for (let angle = 0; angle < TURN * (1 - Number.EPSILON * perTurn);) {
    angles.push(angle);
    const ahead = gearings.map((law) => driveAngleAt(law, jointAngle(law, angle) + TURN / perTurn));
    angle = Math.min(TURN, ...ahead);
  }
  return [...angles, TURN];
}
