/* The equation between any two joints. Joints 2 and 3 are the coupler's; see `hinges.ts` for how they count. */

import type { DoubleSlider, FourBar, SliderCrank } from '../four-bar';
import { type Biquadratic, fromTerms } from './biquadratic';
import { hingeEquation, JOINT_PAIRS, type JointPair } from './hinges';
import { inputOutputEquation } from './input-output';

/** A ball joint has no one angle, so an RSSR has only its input and output. */
export function jointPairsOf(fourBar: FourBar): readonly JointPair[] {
  return fourBar.form === 'rssr' ? ['14'] : JOINT_PAIRS;
}

/** For one of `jointPairsOf`. Next to a slider, a hinge's angle counts from or to the slide's direction. */
export function pairEquation(fourBar: FourBar, pair: JointPair): Biquadratic {
  if (pair === '14' || fourBar.form === 'rssr') return inputOutputEquation(fourBar);
  if (fourBar.form === 'slider-crank') return sliderCrankPair(fourBar, pair);
  if (fourBar.form === 'double-slider') return doubleSliderPair(fourBar, pair);
  return hingeEquation(fourBar, pair);
}

type InnerPair = Exclude<JointPair, '14'>;

/** The angles add up to the slant. Three pairs close the loop across the slide, and two measure a diagonal. */
// prettier-ignore
function sliderCrankPair({ crank, coupler, offset, slant }: SliderCrank, pair: InnerPair): Biquadratic {
  const [cosine, sine] = [Math.cos(slant), Math.sin(slant)];
  switch (pair) {
    case '12':
      return fromTerms(['angle', 'angle'], [
        [-offset, 0, 0],
        [-crank * sine, -coupler * sine, coupler * cosine],
        [crank * cosine, coupler * cosine, coupler * sine],
      ]);
    case '13':
      return fromTerms(['angle', 'angle'], [[-offset, 0, -coupler], [-crank * sine, 0, 0], [crank * cosine, 0, 0]]);
    case '23':
      return fromTerms(['angle', 'angle'], [[offset, 0, coupler], [0, 0, crank], [0, crank, 0]]);
    case '24':
      return fromTerms(['angle', 'slide'], [
        [offset ** 2 - crank ** 2 - coupler ** 2, 0, 1], [-2 * crank * coupler, 0, 0], [0, 0, 0],
      ]);
    case '34':
      return fromTerms(['angle', 'slide'], [
        [offset ** 2 + coupler ** 2 - crank ** 2, 0, 1], [0, -2 * coupler, 0], [2 * offset * coupler, 0, 0],
      ]);
  }
}

/** The law of sines in the triangle of the two slides and the coupler, whose two angles add up to the slant. */
// prettier-ignore
function doubleSliderPair({ coupler, slant }: DoubleSlider, pair: InnerPair): Biquadratic {
  const [cosine, sine] = [Math.cos(slant), Math.sin(slant)];
  switch (pair) {
    case '12':
      return fromTerms(['slide', 'angle'], [[0, coupler * sine, -coupler * cosine], [sine, 0, 0], [0, 0, 0]]);
    case '13':
      return fromTerms(['slide', 'angle'], [[0, 0, coupler], [sine, 0, 0], [0, 0, 0]]);
    case '23':
      return fromTerms(['angle', 'angle'], [[1, 0, 0], [0, -cosine, -sine], [0, -sine, cosine]]);
    case '24':
      return fromTerms(['angle', 'slide'], [[0, sine, 0], [0, 0, 0], [-coupler, 0, 0]]);
    case '34':
      return fromTerms(['angle', 'slide'], [[0, sine, 0], [-coupler * sine, 0, 0], [coupler * cosine, 0, 0]]);
  }
}
