import type { Units } from '../../input/units';
import type { Stepwise } from '../../math/stepwise';
import { isRefusal, type Refusal, refuse } from '../../robots/model/setting';
import type { Report } from '../../robots/model/study';
import { studiesOf } from '../../robots/studies/studies';
import { openRobot } from './open';
import { settle, unknownName } from './settings';
import { shownAssembly, withoutAssembly } from './shown';
import type { RobotTask } from './task';

/** The report of one of the robot's studies, with the task's settings and at the assembly that it shows. */
export function* runStudy(task: RobotTask, id: string, units?: Units): Stepwise<Report | Refusal, Report> {
  const open = openRobot(task);
  if (isRefusal(open)) return open;
  const { robot } = open;
  const studies = studiesOf(robot);
  const study = studies.find((each) => each.id === id);
  if (!study)
    return unknownName(
      { noun: 'study', path: 'task.study' },
      id,
      studies.map((each) => each.id),
    );
  const place = { noun: 'setting', path: `task.studies.${id}` };
  const settled = settle(study.settings ?? [], task.studies?.[id] ?? {}, place);
  if (isRefusal(settled)) return settled;

  const configuration =
    shownAssembly(robot, task) ?? (study.standing ? shownAssembly(robot, withoutAssembly(task)) : undefined);
  if (!configuration) return refuse('This study needs an assembled robot. Change the inputs or the pose.');
  const answer = study.run({ configuration, ...settled, units });
  return 'next' in answer ? yield* answer : answer;
}
