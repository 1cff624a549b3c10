/*
 * Each joint as a homogeneous point: a hinge in the plane is (x, y, 1), a slide is the point at infinity to its
 * left, and a hinge on a sphere is its unit axis. Times a joint's rate, that is the twist of one link against the
 * next, so twists add as vectors and a sum of them is its own instant centre.
 */

import { cross, dot, type Vec3 } from '../../geometry/vector';
import { signedAngle } from '../../math/angle';
import type { FourBar, Rssr, SphericalFourBar } from '../four-bar';

export type FourPoints = readonly [Vec3, Vec3, Vec3, Vec3];

export interface Joints {
  readonly points: FourPoints;
  /** θ2 and θ3, as the equations count them. */
  readonly inner: readonly [number, number];
}

const polar = (radius: number, angle: number, x = 0): Vec3 => [
  x + radius * Math.cos(angle),
  radius * Math.sin(angle),
  1,
];
const slide = (slant: number): Vec3 => [-Math.sin(slant), Math.cos(slant), 0];

function onSlide(slant: number, travel: number, offset: number): Vec3 {
  const [cosine, sine] = [Math.cos(slant), Math.sin(slant)];
  return [travel * cosine - offset * sine, travel * sine + offset * cosine, 1];
}

/** `arriving` is the direction of the link before the coupler, and `leaving` that of the one after it. */
function flat(points: FourPoints, arriving: number, leaving: number): Joints {
  const heading = Math.atan2(points[2][1] - points[1][1], points[2][0] - points[1][0]);
  return { points, inner: [signedAngle(heading - arriving), signedAngle(leaving - heading)] };
}

export function jointsAt(fourBar: Exclude<FourBar, Rssr>, input: number, output: number): Joints {
  switch (fourBar.form) {
    case 'planar': {
      const [crank, , rocker, ground] = fourBar.lengths;
      return flat(
        [[0, 0, 1], polar(crank, input), polar(rocker, output, ground), [ground, 0, 1]],
        input,
        output + Math.PI,
      );
    }
    case 'slider-crank': {
      const { crank, offset, slant } = fourBar;
      return flat(
        [[0, 0, 1], polar(crank, input), onSlide(slant, output, offset), slide(slant)],
        input,
        slant,
      );
    }
    case 'double-slider':
      return flat(
        [slide(0), [input, 0, 1], onSlide(fourBar.slant, output, 0), slide(fourBar.slant)],
        0,
        fourBar.slant,
      );
    case 'spherical':
      return onSphere(fourBar, input, output);
  }
}

function onSphere(
  { twists: [crank, , rocker, ground] }: SphericalFourBar,
  input: number,
  output: number,
): Joints {
  const cone = (opening: number, angle: number): Vec3 => [
    Math.sin(opening) * Math.cos(angle),
    Math.sin(opening) * Math.sin(angle),
    Math.cos(opening),
  ];
  const [cosine, sine] = [Math.cos(ground), Math.sin(ground)];
  const [x, y, z] = cone(rocker, output);
  const points: FourPoints = [
    [0, 0, 1],
    cone(crank, input),
    [x * cosine + z * sine, y, z * cosine - x * sine],
    [sine, 0, cosine],
  ];
  const turnAt = (joint: number): number => {
    const [arriving, leaving] = [
      cross(points[joint - 1], points[joint]),
      cross(points[joint], points[joint + 1]),
    ];
    return Math.atan2(dot(cross(arriving, leaving), points[joint]), dot(arriving, leaving));
  };
  return { points, inner: [turnAt(1), turnAt(2)] };
}
