/* How the miss of one target changes with each move of the chain, and with the target's phase. */
import { composePoses, movePoint, type Pose } from '../../geometry/pose';
import { invertRotation, multiplyQuaternions, rotate } from '../../geometry/quaternion';
import { cross, scale, subtract, type Vec3 } from '../../geometry/vector';
import type { OpenChain } from '../../motion/open-chain';
import { jointRate } from '../gearing';
import { missOf, turnFrom } from './goal';
import type { Move } from './moves';
import { linkDisplacements } from './timed-chain';

/** The numbers in a miss. */
export const ROWS = 6;

/** Fills `columns` with six numbers for each move, then six for the phase, then the miss itself. */
export function linearise(
  chain: OpenChain,
  moves: readonly Move[],
  phase: number,
  target: Pose,
  leverage: Vec3,
  columns: Float64Array,
): void {
  const { rotations, tool } = chain;
  const links = linkDisplacements(chain, phase);
  const pose = composePoses(links[rotations.length], tool);
  const hinges = [...rotations.map(({ axis }, joint) => movePoint(links[joint], axis.point)), pose.position];
  const [intoTarget, turn] = [invertRotation(target.quaternion), turnFrom(target, pose)];

  columns.fill(0);
  function addShift(column: number, velocity: Vec3): void {
    for (let part = 0; part < 3; part++) columns[ROWS * column + part] += velocity[part];
  }
  function addTurn(column: number, spin: Vec3, joint: number): void {
    addShift(column, cross(spin, subtract(pose.position, hinges[joint])));
    const [x, y, z] = rotate(intoTarget, spin);
    const change = multiplyQuaternions([x, y, z, 0], turn);
    for (let part = 0; part < 3; part++) columns[ROWS * column + 3 + part] += leverage[part] * change[part];
  }
  function addSpin(column: number, joint: number, rate: number): void {
    addTurn(column, scale(rotate(links[joint].quaternion, rotations[joint].axis.direction), rate), joint);
  }

  const [cosine, sine] = [Math.cos(phase / 2), Math.sin(phase / 2)];
  const rates = rotations.map(({ root }) => jointRate(root, phase));
  moves.forEach(({ joints, kind, direction }, column) => {
    for (const joint of joints) {
      if (kind === 'lean' || kind === 'stretch') {
        const [re, im] = rotations[joint].root;
        addSpin(column, joint, 2 * rates[joint] * sine * (kind === 'lean' ? im * sine : cosine - re * sine));
        continue;
      }
      // Moving a joint is moving all that follows it, and moving all that follows its far link back again.
      const near = rotate(links[joint].quaternion, direction);
      const net =
        joint < rotations.length ? subtract(near, rotate(links[joint + 1].quaternion, direction)) : near;
      if (kind === 'shift') addShift(column, net);
      else addTurn(column, net, joint);
    }
  });
  rates.forEach((rate, joint) => addSpin(moves.length, joint, rate));
  columns.set(missOf(target, pose, leverage), ROWS * (moves.length + 1));
}
