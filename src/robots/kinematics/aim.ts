/* A goal as a least-squares problem on the tangent space. */
import { movePoint, type Pose } from '../../geometry/pose';
import {
  alignSign,
  invertRotation,
  multiplyQuaternions,
  NO_ROTATION,
  type Quaternion,
  rotate,
} from '../../geometry/quaternion';
import { add, cross, dot, length, scale, subtract, unit, type Vec3 } from '../../geometry/vector';
import type { Matrix, Vector } from '../../math/dense/matrix';
import type { Rates } from './rates';
import { offsetBetween, type System } from './system';

export type Goal =
  | { readonly kind: 'inputs'; readonly inputs: readonly number[] }
  | { readonly kind: 'pose'; readonly pose: readonly number[] }
  /** Brings a point of the platform, given in its frame, as near to `to` as the robot can, turning as little as it can. */
  | { readonly kind: 'point'; readonly held: Vec3; readonly to: Vec3 }
  /** Turns the platform as near to this as the robot can, moving `held` as little as it can. */
  | { readonly kind: 'turn'; readonly held: Vec3; readonly quaternion: Quaternion };

export interface Aim {
  /** What remains to be done, in sizes of the robot and radians. */
  miss(at: Rates): Vector;
  /** For each tangent, how fast it does that. */
  effects(at: Rates): Matrix;
  /** The variables that may change to meet the constraints again after a step. */
  readonly free: readonly number[];
  /** Where the goal gives the values of some variables: these values with those put in. */
  readonly reached?: (values: Vector) => Vector;
}

/** The weight of what is to change as little as it can. It pulls the result off its goal by the square of this. */
const SPARED = 1e-4;

export function aimOf(system: System, start: Rates, goal: Goal): Aim {
  const { direct, inverse } = system.unknowns;
  if (goal.kind === 'inputs') return atValues(system, direct.length, goal.inputs, direct);
  if (goal.kind === 'pose') return atValues(system, 0, goal.pose, inverse);
  const { held } = goal;
  return goal.kind === 'point'
    ? atPlatform(system, held, { position: goal.to, quaternion: start.platform.quaternion }, [SPARED, 1])
    : atPlatform(system, held, { position: movePoint(start.platform, held), quaternion: goal.quaternion }, [
        1,
        SPARED,
      ]);
}

function atValues(system: System, first: number, wanted: Vector, free: readonly number[]): Aim {
  const end = first + wanted.length;
  const reached = (values: Vector): Vector => values.toSpliced(first, wanted.length, ...wanted);
  return {
    miss: ({ point: { values } }) => offsetBetween(system, values, reached(values)).slice(first, end),
    effects: ({ tangents }) => tangents.map((tangent) => tangent.slice(first, end)),
    free,
    reached,
  };
}

/** `wanted` holds the place for the point `held`, and the platform's orientation. */
function atPlatform(system: System, held: Vec3, wanted: Pose, [turning, shifting]: Vector): Aim {
  const { robot, unknowns, mode } = system;
  return {
    miss: ({ platform }) => [
      ...scale(turnBetween(platform.quaternion, wanted.quaternion, mode.spindle), turning),
      ...scale(subtract(wanted.position, movePoint(platform, held)), shifting / robot.size),
    ],
    effects({ platform, twists }) {
      const arm = scale(rotate(platform.quaternion, held), 1 / robot.size);
      return twists.map(([i, j, k, x, y, z]) => [
        ...scale([i, j, k], turning),
        ...scale(add([x, y, z], cross([i, j, k], arm)), shifting),
      ]);
    },
    free: unknowns.all,
  };
}

/** The shortest turn from one orientation to the other, as its axis times its angle. Of a spindle only the axis counts. */
function turnBetween(from: Quaternion, to: Quaternion, spindle?: Vec3): Vec3 {
  if (spindle) {
    const [start, end] = [rotate(from, spindle), rotate(to, spindle)];
    const across = cross(start, end);
    return scale(unit(across), Math.atan2(length(across), dot(start, end)));
  }
  const [x, y, z, w] = alignSign(multiplyQuaternions(to, invertRotation(from)), NO_ROTATION);
  return scale(unit([x, y, z]), 2 * Math.atan2(length([x, y, z]), w));
}
