/* The settings by which any study is given a path. */
import { toDegrees } from '../../math/angle';
import type { Vector } from '../../math/dense/matrix';
import { roundedTo } from '../../math/numbers/digits';
import type { Robot, Variable } from '../model/robot';
import type { Refusal, TextSetting } from '../model/setting';
import type { Question } from '../model/study';
import { namesOf } from '../model/variables';
import type { Path } from './path';
import { readPath } from './reading/read';

/** The side of the first path's square, in sizes of the robot or in radians. */
const STRIDE = 0.08;
const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [0, 0],
];

/** As a line of waypoints, with angles in degrees. */
export const poseText = (variables: readonly Variable[], pose: Vector, digits = 12): string =>
  pose
    .map((value, i) => (variables[i].quantity === 'angle' ? toDegrees(value) : value))
    .map((value) => roundedTo(value, digits))
    .join(', ');

function squareAtHome({ modes, home, size }: Robot): string {
  const { pose: variables } = modes[home.mode ?? 0];
  const strides = variables.map(({ quantity }) => STRIDE * (quantity === 'length' ? size : 1));
  const corners = SQUARE.map((corner) => home.pose.map((value, i) => value + (corner[i] ?? 0) * strides[i]));
  return [`# ${namesOf(variables).join(', ')}`, ...corners.map((pose) => poseText(variables, pose, 4))].join(
    '\n',
  );
}

/** The setting "path". Without `initial`, a small square from the home pose. */
export const pathSetting = (robot: Robot, initial: string = squareAtHome(robot)): TextSetting => ({
  kind: 'text',
  name: 'path',
  label: 'Path: poses, formulas in t, or G-code',
  initial,
  multiline: true,
  fromFile: '.nc,.ngc,.gcode,.tap,.csv,.tsv,.txt',
  takesPose: 'as a line',
});

/** The path of `pathSetting`, in the operation mode on screen. */
export const pathOf = (robot: Robot, { configuration, words, units }: Question): Path | Refusal =>
  readPath(words.path, robot.modes[configuration.mode].pose, robot.home.pose, 'path', units);
