import type { Vec3 } from '../geometry/vector';
import { TURN } from '../math/angle';
import type { Linkage } from './linkage';
import { cycleAngles, placer, toolPose, wayToTool } from './place';
import { runsInSight } from './ungeared/travel';
import { type MotorAngles, MOTORS, withAngle } from './ungeared/two-motors';

/**
 * The tool point's path in a linkage that is not geared, as polylines. With two motors they are the two curves on
 * which it leaves the configuration `at` while one motor turns alone. With sliders they are the pieces in sight.
 */
export function pathsThrough(linkage: Linkage, at: MotorAngles, perTurn: number): Vec3[][] {
  const place = placer(linkage, wayToTool(linkage));
  const pointAt = (angles: MotorAngles): Vec3 => toolPose(linkage, place(...angles)).position;
  const cycle = [...cycleAngles(linkage, perTurn), TURN];
  if (linkage.secondDrive !== undefined)
    return MOTORS.map((motor) => cycle.map((angle) => pointAt(withAngle(at, motor, angle))));
  const runs = runsInSight(linkage, cycle);
  // Home ends the last run and begins the first.
  const pieces =
    runs.length > 1 ? [[...runs[runs.length - 1], ...runs[0].slice(1)], ...runs.slice(1, -1)] : runs;
  return pieces.map((piece) => piece.map((angle) => pointAt([angle, angle])));
}
