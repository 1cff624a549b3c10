/* What a task may say that does not fit its robot. */
import type { Robot, Variable } from '../../robots/model/robot';
import { type Refusal, refuse } from '../../robots/model/setting';
import { namesOf } from '../../robots/model/variables';
import { studiesOf } from '../../robots/studies/studies';
import type { OpenRobot } from './build';
import { straySetting, unknownName } from './settings';
import type { RobotTask } from './task';

export function configurationFault(robot: Robot, task: RobotTask): Refusal | undefined {
  const { inputs, assembly, workingMode } = task;
  const mode = robot.modes[assembly?.mode ?? robot.home.mode ?? 0];
  if (!mode) {
    const modes = robot.modes.map(({ name }, index) => `${index} (${name})`);
    return refuse(`task.assembly.mode: the operation modes are ${modes.join(', ')}.`);
  }
  const legs = mode.elbows.length;
  if (workingMode !== undefined && !(workingMode.length === legs && /^[-+0]*$/.test(workingMode))) {
    const wanted =
      legs > 0 ? `give a sign for each elbow, as in "${'+'.repeat(legs)}"` : 'this robot has none';
    return refuse(`task.workingMode: ${wanted}.`);
  }
  return (
    miscount('task.inputs', inputs, robot.inputs) ??
    miscount('task.assembly.pose', assembly?.pose, mode.pose) ??
    miscount('task.assembly.passive', assembly?.passive, mode.passive)
  );
}

function miscount(
  path: string,
  values: readonly number[] | undefined,
  variables: readonly Variable[],
): Refusal | undefined {
  if (!values || values.length === variables.length) return undefined;
  const wanted = variables.length > 0 ? `${variables.length} (${namesOf(variables).join(', ')})` : 'none';
  return refuse(`${path}: this robot takes ${wanted}, and the list has ${values.length}.`);
}

/** Only the names. A study refuses a bad value when it is run, so that the robot stays on screen meanwhile. */
export function studyFault(open: OpenRobot, { study, studies = {} }: RobotTask): Refusal | undefined {
  const named = Object.entries(studies).map(([id, given]) => ({ id, given, path: 'task.studies' }));
  if (study !== undefined) named.unshift({ id: study, given: {}, path: 'task.study' });
  const known = named.length > 0 ? studiesOf(open.robot, open) : [];
  for (const { id, given, path } of named) {
    const found = known.find((each) => each.id === id);
    const fault = found
      ? straySetting(found.settings ?? [], given, { noun: 'setting', path: `${path}.${id}` })
      : unknownName(
          { noun: 'study', path },
          id,
          known.map((each) => each.id),
        );
    if (fault) return fault;
  }
  return undefined;
}
