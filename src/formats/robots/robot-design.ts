import type { Units } from '../../design/design';
import { InputError } from '../../design/input-error';
import type { AnyRobotTask } from '../../design/robots/task';
import type { Report } from '../../robots/model/study';

/** All that a robot's exporter needs to know. */
export interface RobotDesign {
  readonly name?: string;
  readonly units: Units;
  readonly task: AnyRobotTask;
  /** The open study's report. It may take seconds. */
  readonly study: () => Report | undefined;
}

/** For a format that holds nothing but the report. */
export function neededReport({ study }: RobotDesign): Report {
  const report = study();
  if (!report) throw new InputError('No study is open. Name one in task.study, such as "workspace".');
  return report;
}
