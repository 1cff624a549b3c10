import * as z from 'zod/mini';
import { accepted, described } from '../design/robots/analyse';
import { allFromFile } from '../design/robots/degrees';
import { openRobot } from '../design/robots/open';
import { analysePath } from '../design/robots/path/analyse';
import { robotPathTaskSchema, robotTaskSchema } from '../design/robots/task';
import { coordinateSchema } from '../design/values';
import { validate } from '../formats/read/validate';
import { InputError } from '../input/input-error';
import * as kinematics from '../robots/kinematics/solve';
import { namesOf } from '../robots/model/variables';
import type { Assemblies, Path, PathCheck, Robot } from './types/robot';

const robotSchema = z.pick(robotTaskSchema, { robot: true, dimensions: true, options: true });
const directSchema = z.object({ inputs: z.array(coordinateSchema) });
const inverseSchema = z.object({ pose: z.record(z.string(), coordinateSchema), mode: z.optional(z.int()) });

/** Every real assembly with these values of the actuators, in all operation modes. Throws an `InputError`. */
export function directKinematics(robot: Robot, inputs: readonly number[]): Assemblies {
  const task = { ...validate(robotSchema, { ...robot }), ...validate(directSchema, { inputs }) };
  const own = accepted(openRobot({ kind: 'robot', ...task })).robot;
  return structuredClone(described(own, kinematics.directKinematics(own, allFromFile(inputs, own.inputs))));
}

/**
 * Every way to hold the platform at a pose, whose coordinates go by name as in an assembly's `pose`. The operation
 * mode is by default that of the robot's home. Throws an `InputError`.
 */
export function inverseKinematics(
  robot: Robot,
  pose: Readonly<Record<string, number>>,
  mode?: number,
): Assemblies {
  validate(inverseSchema, { pose, mode });
  const own = accepted(openRobot({ kind: 'robot', ...validate(robotSchema, { ...robot }) })).robot;
  const index = mode ?? own.home.mode ?? 0;
  if (!(index in own.modes)) {
    const modes = own.modes.map(({ name }, each) => `${each} (${name})`);
    throw new InputError(`mode: the operation modes are ${modes.join(', ')}.`);
  }
  const variables = own.modes[index].pose;
  const names = namesOf(variables);
  if (Object.keys(pose).toSorted().join() !== names.toSorted().join())
    throw new InputError(`pose: this robot takes ${names.join(', ')}.`);
  const values = names.map((name) => pose[name]);
  return structuredClone(
    described(own, kinematics.inverseKinematics(own, index, allFromFile(values, variables))),
  );
}

/** Proves a path of a robot that only translates free of singularities, or finds them. Throws an `InputError`. */
export function checkPath(robot: Robot, path: Path): PathCheck {
  const task = validate(robotPathTaskSchema, { ...robot, ...path, kind: 'robot-path' });
  const { verdict, singularAt, undecided, outOfReach, limits, workingMode } = analysePath(task);
  return { verdict, singularAt, undecided, outOfReach, limits, workingMode };
}
