import { type Entry, type GivenFactor, PARAMETERS } from '../../design/multi-bennett/task';
import type { Motor, MotorAngles } from '../../linkage/ungeared/two-motors';
import { toDegrees, withinTurn } from '../../math/angle';
import { edit } from '../design';
import { givenAngles, motorAnglesOf, turnMotorsTo, twoMotorsOf } from '../motors';
import { usePlayback } from '../playback';
import { shownCandidate, withoutChoice } from './choices';
import { changeTask } from './lines';

export function setFactor(name: GivenFactor, entries: readonly Entry[]): void {
  changeTask('multi-bennett', (task) => ({ ...task, [name]: entries }));
}

/** Locks a motor at `angle` from home, or else where it is. */
export function lockMotor(motor: Motor, angle?: number): void {
  const candidate = shownCandidate();
  if (!candidate) return;
  const at = angle ?? motorAnglesOf(candidate, usePlayback.getState())[motor];
  const lock = {
    parameter: PARAMETERS[motor],
    angle: toDegrees(withinTurn(at - givenAngles(candidate)[motor])),
  };
  if (twoMotorsOf(candidate)?.motor === motor) changeTask('multi-bennett', (task) => ({ ...task, lock }));
  else edit((design) => ({ ...withoutChoice(design), task: { ...design.task, lock } }));
}

/** The bodies go too: they were the Bennett linkage's, and the 8R gets none. */
export function unlockMotors(): void {
  edit((design) => ({
    ...withoutChoice(design),
    task: { ...design.task, lock: undefined },
    bodies: undefined,
  }));
}

/** Goes to a configuration, and takes a lock along. */
export function goToConfiguration(angles: MotorAngles): void {
  const candidate = shownCandidate();
  if (!candidate) return;
  turnMotorsTo(candidate, angles);
  const { motor, angle } = twoMotorsOf(candidate) ?? {};
  if (motor !== undefined && angles[motor] !== angle) lockMotor(motor, angles[motor]);
}
