/*
 * Quadratic motions whose z axis passes through three lines: Derin Yaqub and Schröcker, section 6. On each line the
 * frame may turn and slide, and three poses have one quadratic. The paper names it by the angles and by weights,
 * C(tᵢ) = √wᵢ · poseᵢ at t = -1, 0, 1, from which the slides follow unless the lines are special.
 */
import { fromPose, studyForm } from '../../geometry/dual-quaternion';
import { type Line, pointAlong } from '../../geometry/line';
import type { Pose } from '../../geometry/pose';
import {
  invertRotation,
  multiplyQuaternions,
  normaliseQuaternion,
  type Quaternion,
  rotate,
  rotationAbout,
} from '../../geometry/quaternion';
import { ORIGIN, subtract, UNIT_AXES, type Vec3 } from '../../geometry/vector';

const [X, , Z] = UNIT_AXES;

/** Equation (36), where φ is half this angle: a turn about k, and then the half turn that takes k to the direction. */
function frameAlong([x, y, z]: Vec3, angle: number): Quaternion {
  // Near -k the sum 1 + z would cancel.
  const bisector = normaliseQuaternion([x, y, z > 0 ? 1 + z : (x * x + y * y) / (1 - z), 0]) ?? [1, 0, 0, 0];
  return multiplyQuaternions(bisector, rotationAbout(Z, angle));
}

export function posesOnLines(
  lines: readonly Line[],
  angles: readonly number[],
  slides: readonly number[],
): Pose[] {
  return lines.map((line, index) => ({
    position: pointAlong(line, slides[index]),
    quaternion: frameAlong(line.direction, angles[index]),
  }));
}

/** The angle on a line that has been turned, at which the frame's x axis is nearest to where it was. */
export function carriedAngle(angle: number, from: Vec3, to: Vec3): number {
  const [x, y] = rotate(invertRotation(frameAlong(to, angle)), rotate(frameAlong(from, angle), X));
  return angle + Math.atan2(y, x);
}

type Triple = readonly [number, number, number];

/** The Study forms of the poses 1 and 2, 0 and 2, 0 and 1. */
function studyForms(poses: readonly Pose[]): Triple {
  const [a, b, c] = poses.map(({ position, quaternion }) =>
    fromPose({ position: subtract(position, poses[0].position), quaternion }),
  );
  return [studyForm(b, c), studyForm(a, c), studyForm(a, b)];
}

/** The signed roots of the weights, the first being 1. A negative one belongs to an angle a full turn further. */
export function rootsOfWeights(poses: readonly Pose[]): Triple {
  const [opposite, outer, first] = studyForms(poses);
  return [1, outer / (4 * opposite), first / opposite];
}

/** A determinant this small beside its terms would send the slides a million spans away, or leave them to rounding. */
const SINGULAR = 1e-6;

/** The slides, of sum zero, at which the quadratic has these weights: equations (37) and (38). */
export function slidesForWeights(
  lines: readonly Line[],
  angles: readonly number[],
  weights: readonly number[],
): Triple | undefined {
  const roots = weights.map(Math.sqrt);
  // The Study condition of the Lagrange interpolant. It is linear in the positions.
  const defects = (on: readonly Line[], slides: Triple): readonly [number, number] => {
    const [opposite, outer, first] = studyForms(posesOnLines(on, angles, slides));
    return [roots[0] * first - roots[2] * opposite, roots[0] * outer - 4 * roots[1] * opposite];
  };
  const directions = lines.map(({ direction }) => ({ point: ORIGIN, direction }));
  const [[a, c], [b, d]] = [defects(directions, [0, 1, 0]), defects(directions, [0, 0, 1])];
  const [e, f] = defects(lines, [0, 0, 0]);
  const determinant = a * d - b * c;
  if (!(Math.abs(determinant) > SINGULAR * roots[0] * Math.max(...roots))) return undefined;
  const [second, third] = [(b * f - d * e) / determinant, (c * e - a * f) / determinant];
  const mean = (second + third) / 3;
  return [-mean, second - mean, third - mean];
}
