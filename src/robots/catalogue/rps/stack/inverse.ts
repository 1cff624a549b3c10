/*
 * The stack's inverse kinematics. In each pair of modes, two linear conditions leave the coupler's quaternion a pencil.
 * The two heights move the effector along the base's normal and along its own, so what is left of its position must
 * lie in the plane of these normals: a quadratic on the pencil. The paper's octic is the product of the four.
 */
import type { Pose } from '../../../../geometry/pose';
import {
  invertRotation,
  multiplyQuaternions,
  type Quaternion,
  rotate,
} from '../../../../geometry/quaternion';
import {
  add,
  basisAcross,
  cross,
  dot,
  length,
  subtract,
  unit,
  UNIT_AXES,
  type Vec3,
} from '../../../../geometry/vector';
import { anglesRoundTurn } from '../../../../math/angle';
import { combination } from '../../../../math/dense/matrix';
import { fitTrigonometric, trigonometricRoots } from '../../../../math/trigonometric';
import type { Roots } from '../../../model/robot';
import { parasiticShift, stanceOf, type Torsion } from '../tripod/tripod';
import { holding, MODE_PAIRS, sizeOf, type Stack, type Stances } from './modules';

const UP = UNIT_AXES[2];

/** An angle, or a length in the robot's size, that is zero but for rounding. */
const ZERO = 1e-9;

/** Where a whole pencil solves the problem, these are its samples: doubled angles, which miss its level members. */
const SAMPLES = anglesRoundTurn(4).map((angle) => angle + 0.5);

const LEVEL = 'With the effector level, the coupler can move while the effector stands still.';
const TILTING = 'The coupler can tilt while the effector stands still.';

/** The coupler's quaternions that give both modules these torsions, by twice the angle along the pencil. */
function pencilOf(effector: Quaternion, below: Torsion, above: Torsion): (doubled: number) => Quaternion {
  // The upper torsion is 0 for couplers at right angles to effector · k, and 180° for those at right angles to the effector.
  const [x, y, z, w] = above === 0 ? multiplyQuaternions(effector, [0, 0, 1, 0]) : effector;
  const normal: Vec3 = [x, y, below === 0 ? w : z];
  // Without a normal every coupler of that torsion will do, and any pencil samples them.
  const basis = basisAcross(length(normal) > ZERO ? unit(normal) : UNIT_AXES[1]);
  return (doubled) => {
    const [i, j, rest] = combination(basis, [Math.cos(doubled / 2), Math.sin(doubled / 2)]);
    return below === 0 ? [i, j, 0, rest] : [i, j, rest, 0];
  };
}

/** `own` is a solution that is already known, and is kept among the samples of a continuum. */
export function stackInverse(stack: Stack, effector: Pose, own?: Stances): Roots {
  const size = sizeOf(stack);
  const normal = rotate(effector.quaternion, UP);
  const hinge = cross(UP, normal);
  const level = length(hinge) < ZERO;
  const unreachable = level ? UNIT_AXES.slice(0, 2) : [unit(hinge)];
  const fromEffector = (coupler: Quaternion): Quaternion =>
    multiplyQuaternions(invertRotation(effector.quaternion), coupler);

  /** What the two heights have to make up. */
  const gapAt = (coupler: Quaternion): Vec3 =>
    add(
      subtract(effector.position, parasiticShift(stack.coupler, coupler)),
      rotate(effector.quaternion, parasiticShift(stack.coupler, fromEffector(coupler))),
    );

  function heightsFor(gap: Vec3): number[] {
    if (!level)
      return [cross(gap, normal), cross(UP, gap)].map((each) => dot(each, hinge) / dot(hinge, hinge));
    // Only their sum, or upside down their difference, is settled.
    return normal[2] > 0 ? [gap[2] / 2, gap[2] / 2] : [gap[2] + size, size];
  }

  let tilts = false;
  const found = MODE_PAIRS.flatMap(([below, above]) => {
    const pencil = pencilOf(effector.quaternion, below, above);
    const binding = unreachable
      .map((way) => fitTrigonometric((doubled) => dot(way, gapAt(pencil(doubled))) / size, 1))
      .filter((equation) => equation.some((coefficient) => Math.abs(coefficient) > ZERO));
    tilts ||= binding.length === 0;
    const angles =
      binding.length === 0 ? SAMPLES : binding.flatMap((equation) => trigonometricRoots(equation));
    return angles.map(pencil).flatMap((coupler): Stances[] => {
      const gap = gapAt(coupler);
      if (unreachable.some((way) => Math.abs(dot(way, gap)) > ZERO * size)) return [];
      const [rise, further] = heightsFor(gap);
      return [
        { lower: stanceOf(coupler, rise, below), upper: stanceOf(fromEffector(coupler), -further, above) },
      ];
    });
  });
  const candidates = [...(own ? [own] : []), ...found].map((stances) => holding(stack, stances));
  if (candidates.length === 0 || !(level || tilts)) return { candidates };
  return { candidates, selfMotion: level ? LEVEL : TILTING };
}
