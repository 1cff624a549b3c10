import type { Units } from '../../design/design';
import type { AnyRobotTask } from '../../design/robots/task';

/** All that a robot's exporter needs to know. */
export interface RobotDesign {
  readonly name?: string;
  readonly units: Units;
  readonly task: AnyRobotTask;
}
