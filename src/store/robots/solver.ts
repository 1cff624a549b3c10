import type { Design, Units } from '../../design/design';
import type { RobotTask } from '../../design/robots/task';
import type { OutputFile } from '../../formats/machine';
import type { RobotFormat } from '../../formats/robots/exports';
import type { Vec3 } from '../../geometry/vector';
import type { Assemblies, Assembly } from '../../robots/kinematics/assembly';
import type { Refusal } from '../../robots/model/setting';
import type { Playback, Report } from '../../robots/model/study';

/** Solutions, and which of them is on screen; -1 if none is. */
export type Listed = Assemblies & { readonly shown: number };

export interface RobotSolutions {
  /** The assembly that the task means. Without one the lists are empty. */
  readonly assembly?: Assembly;
  /** With its inputs, and with its pose. */
  readonly direct: Listed;
  readonly inverse: Listed;
  /** See `stoutnessOf`. */
  readonly stoutness: number;
}

export interface Sample {
  readonly conditioning: number;
  readonly handle: Vec3;
  /** The points of the platform's outline. */
  readonly platform: readonly Vec3[];
}

/** A motion sampled evenly from end to end. Null where the robot cannot follow. */
export type Profile = readonly (Sample | null)[];

/** The work on robots that the store hands to workers. As for `Solver`, undefined means cancelled or overtaken. */
export interface RobotSolver {
  /** A newer request overtakes one that is still waiting. */
  assemble(task: RobotTask): Promise<RobotSolutions | undefined>;
  study(
    task: RobotTask,
    id: string,
    signal: AbortSignal,
    onInterim: (soFar: Report) => void,
    units?: Units,
  ): Promise<Report | Refusal | undefined>;
  /** Of the motion with this id, or of a report's. */
  profile(task: RobotTask, motion: string | Playback, signal: AbortSignal): Promise<Profile | undefined>;
  /** `report` is the open study's, which is then not made again. */
  write(format: RobotFormat, design: Design, report?: Report): Promise<OutputFile | undefined>;
}
