/*
 * The input-output equation of each form: the squared distance between the coupler's ends, less the coupler's own
 * (on a sphere, the squared chords). The first variable is the input's and the second the output's.
 *
 * - Planar and spherical: both angles count from the ground link's direction, as in Hayes, Rotzoll, Iraei, Nichol
 *   and Bucciol, "Algebraic differential kinematics of planar 4R linkages" (2021).
 * - RSSR: the Denavit-Hartenberg angles θ1 and θ8.
 * - Slider-crank: the output is at `offset` to the left of the slide's direction, and its travel counts from the
 *   foot of the perpendicular from the origin. Double slider: both travels count from the origin.
 */

import type { FourBar, Mode, Rssr, SliderCrank } from '../four-bar';
import { type Biquadratic, fromTerms } from './biquadratic';
import { hingeEquation } from './hinges';

export function inputOutputEquation(fourBar: FourBar): Biquadratic {
  switch (fourBar.form) {
    case 'planar':
    case 'spherical':
      return hingeEquation(fourBar, '14');
    case 'rssr':
      return rssrEquation(fourBar);
    case 'slider-crank':
      return sliderCrankEquation(fourBar);
    case 'double-slider':
      return fromTerms(
        ['slide', 'slide'],
        [
          [-(fourBar.coupler ** 2), 0, 1],
          [0, -2 * Math.cos(fourBar.slant), 0],
          [1, 0, 0],
        ],
      );
  }
}

function rssrEquation({
  lengths: [input, coupler, output, ground],
  offsets: [near, far],
  twist,
}: Rssr): Biquadratic {
  const [cosine, sine] = [Math.cos(twist), Math.sin(twist)];
  const constant =
    input ** 2 + output ** 2 + ground ** 2 + near ** 2 + far ** 2 + 2 * near * far * cosine - coupler ** 2;
  return fromTerms(
    ['angle', 'angle'],
    [
      [constant, 2 * output * ground, 2 * output * near * sine],
      [2 * input * ground, 2 * input * output, 0],
      [2 * input * far * sine, 0, -2 * input * output * cosine],
    ],
  );
}

function sliderCrankEquation({ crank, coupler, offset, slant }: SliderCrank): Biquadratic {
  const [along, across] = [2 * crank * Math.cos(slant), 2 * crank * Math.sin(slant)];
  return fromTerms(
    ['angle', 'slide'],
    [
      [crank ** 2 + offset ** 2 - coupler ** 2, 0, 1],
      [offset * across, -along, 0],
      [-offset * along, -across, 0],
    ],
  );
}

/** The sign of ∂F/∂q in a mode. In mode 1 a slider is at the further of its two places. */
export function slopeSign(fourBar: FourBar, mode: Mode): number {
  return fourBar.form === 'planar' || fourBar.form === 'spherical' ? -mode : mode;
}
