import type { Bodies } from '../bodies/bodies';
import type { JointRequest } from '../bodies/parts/joint-request';
import type { Surroundings, Workshop } from '../design/bodies/fields';
import type { Design, Units } from '../design/design';
import type { TrajectoryRequest } from '../design/drive/fields';
import type { MovedObject } from '../design/fit/moved-object';
import type { Solved } from '../design/solution';
import type { Cycle } from '../four-bar/cycle/cycle';
import type { Linkage } from '../linkage/linkage';

/** The `format` of a machine written as JSON. */
export const LINKAGE_FORMAT = 'linkwright-linkage';

/** All that an exporter needs to know. */
export interface Machine {
  /** The user's own text, if the design has a name. */
  readonly name?: string;
  readonly units: Units;
  readonly linkage: Linkage;
  /** Its degrees of freedom, where they may be more than its motors hold. */
  readonly mobility?: number;
  /** Of a four-bar. */
  readonly cycle?: Cycle;
  readonly bodies?: Bodies;
  /** What the joints of its parts are made of. */
  readonly joints?: JointRequest;
  readonly workshop?: Workshop;
  /** The moved object, in the tool's frame. */
  readonly object?: MovedObject;
  readonly surroundings?: Surroundings;
  /** The drive angle at each of the task's poses. */
  readonly stops?: readonly number[];
  readonly trajectory?: TrajectoryRequest;
}

export function machineOf(design: Design, { chosen, build }: Solved): Machine {
  const { name, units, task, trajectory, workshop, surroundings } = design;
  return {
    name,
    units,
    linkage: chosen.linkage,
    mobility: chosen.kind === 'mechanism' ? chosen.mobility : undefined,
    cycle: chosen.kind === 'four-bar' ? chosen.cycle : undefined,
    bodies: build?.bodies,
    joints: design.bodies?.joints,
    workshop,
    object: task.kind === 'poses' ? task.object : undefined,
    surroundings,
    stops: chosen.stops,
    trajectory,
  };
}

export interface OutputFile {
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What the user should know before using the file. */
  readonly warnings?: readonly string[];
}
