/* Velocity kinematics in closed form. Rates are per radian of the drive: they are speeds if it turns at 1 rad/s. */
import { ballAround } from '../../geometry/ball';
import type { Pose } from '../../geometry/pose';
import { multiplyQuaternions, NO_ROTATION, type Quaternion, rotate } from '../../geometry/quaternion';
import { add, advance, cross, length, ORIGIN, scale, subtract, type Vec3 } from '../../geometry/vector';
import { type Gearing, slideAt } from '../gearing';
import type { Linkage } from '../linkage';
import { wayToTool } from '../place';
import { slideAcceleration, slideRate } from '../travel';

/** A point that a link carries, where it is at home. */
export interface LinkPoint {
  readonly link: number;
  readonly position: Vec3;
}

/** The tool's pose at one drive angle, the velocity and acceleration of its point, and its angular velocity. */
export interface ToolState extends Pose {
  readonly velocity: Vec3;
  readonly acceleration: Vec3;
  readonly spin: Vec3;
}

/** Far from the origin, this share of the distance is the least length that rounding leaves some meaning. */
const LEAST_SIZE = 1e-6;

/** The cosine and sine of half a joint's angle, and that angle's two derivatives. */
interface JointState {
  readonly halfCosine: number;
  readonly halfSine: number;
  readonly rate: number;
  readonly quickening: number;
}

/** From the cosine and sine of half the drive angle, in which the law of a gearing is linear. */
function jointState([re, im]: Gearing, cosine: number, sine: number): JointState {
  const real = cosine - re * sine;
  const imaginary = im * sine;
  const square = real * real + imaginary * imaginary;
  const norm = Math.sqrt(square);
  const rate = im / square;
  const quickening = (rate * (real * (sine + re * cosine) - imaginary * im * cosine)) / square;
  return { halfCosine: real / norm, halfSine: imaginary / norm, rate, quickening };
}

/** The derivative of `jointRate`. */
export function jointAcceleration(gearing: Gearing, driveAngle: number): number {
  return jointState(gearing, Math.cos(driveAngle / 2), Math.sin(driveAngle / 2)).quickening;
}

/** The linkage with a point for its tool, so that all that is asked of a tool can be asked of the point. */
export function withToolAt(linkage: Linkage, { link, position }: LinkPoint): Linkage {
  return { ...linkage, tool: { link, pose: { position, quaternion: NO_ROTATION } } };
}

/** Prepares to find the tool's state at any number of drive angles, joint by joint from the tool to the ground. */
export function toolMover(linkage: Linkage): (driveAngle: number) => ToolState {
  const inwards = wayToTool(linkage)
    .reverse()
    .flatMap(({ joint, sense }) => {
      const { axis, gearing, merged = [], slides } = linkage.joints[joint];
      return [{ gearing, sense: 1 }, ...merged].map((term) => ({
        hinge: axis.point,
        direction: scale(axis.direction, sense * term.sense),
        gearing: term.gearing,
        slides,
      }));
    });
  return (driveAngle) => {
    const [cosine, sine] = [Math.cos(driveAngle / 2), Math.sin(driveAngle / 2)];
    let { position, quaternion } = linkage.tool.pose;
    let [velocity, acceleration, spin] = [ORIGIN, ORIGIN, ORIGIN];
    for (const { hinge, direction, gearing, slides } of inwards) {
      if (slides) {
        position = advance(position, direction, slideAt(gearing, driveAngle));
        velocity = advance(velocity, direction, slideRate(gearing, driveAngle));
        acceleration = advance(acceleration, direction, slideAcceleration(gearing, driveAngle));
        continue;
      }
      const { halfCosine, halfSine, rate, quickening } = jointState(gearing, cosine, sine);
      const turn: Quaternion = [
        direction[0] * halfSine,
        direction[1] * halfSine,
        direction[2] * halfSine,
        halfCosine,
      ];
      const arm = rotate(turn, subtract(position, hinge));
      const swing = cross(direction, arm);
      const carried = rotate(turn, velocity);
      velocity = advance(carried, swing, rate);
      // One cross product gives both the centripetal and the Coriolis term.
      const deflected = advance(rotate(turn, acceleration), cross(direction, add(velocity, carried)), rate);
      acceleration = advance(deflected, swing, quickening);
      spin = advance(rotate(turn, spin), direction, rate);
      position = add(hinge, arm);
      quaternion = multiplyQuaternions(turn, quaternion);
    }
    return { position, quaternion, velocity, acceleration, spin };
  };
}

/** The length to which tolerances on the tool's motion are relative. */
export function sizeOf({ joints, tool }: Linkage): number {
  const { centre, radius } = ballAround([tool.pose.position, ...joints.map(({ axis }) => axis.point)]);
  return Math.max(radius, LEAST_SIZE * length(centre));
}
