/* Joints are numbered from 1, the input, to 4, the output. */

import type { FourBar } from '../four-bar';
import type { Variable } from './biquadratic';
import type { JointPair } from './hinges';

export const jointsOfPair = (pair: JointPair): readonly [number, number] => [
  Number(pair[0]),
  Number(pair[1]),
];

export function variableOf({ form }: FourBar, joint: number): Variable {
  const slides =
    form === 'double-slider' ? joint === 1 || joint === 4 : form === 'slider-crank' && joint === 4;
  return slides ? 'slide' : 'angle';
}

/** The length that a slide's travel is measured against. */
export const slideScale = (fourBar: FourBar): number =>
  'coupler' in fourBar ? Math.abs(fourBar.coupler) : 1;

/** The size of a joint's usual values. */
export const unitOf = (fourBar: FourBar, joint: number): number =>
  variableOf(fourBar, joint) === 'slide' ? slideScale(fourBar) : 1;
