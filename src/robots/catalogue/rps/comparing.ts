/* How the tests compare these robots with published numbers. */
import type { Matrix } from '../../../math/dense/matrix';
import { directKinematics } from '../../kinematics/solve';
import type { Robot } from '../../model/robot';

type Numbers = readonly (number | readonly number[])[];

/** The largest difference between two lists of numbers or of rows. */
export function gap(found: Numbers, expected: Numbers): number {
  const [a, b] = [found.flat(), expected.flat()];
  return a.length === b.length ? Math.max(...b.map((value, i) => Math.abs(value - a[i]))) : Infinity;
}

/** The same for rows in any order. */
export const gapOfSets = (found: Matrix, expected: Matrix): number =>
  found.length === expected.length
    ? Math.max(...expected.map((row) => Math.min(...found.map((each) => gap(each, row)))))
    : Infinity;

export function countsByMode(robot: Robot, inputs: readonly number[]): number[] {
  const { solutions } = directKinematics(robot, inputs);
  return robot.modes.map((_, index) => solutions.filter(({ mode }) => mode === index).length);
}
