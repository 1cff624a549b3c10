/* The quantities whose extremes are sought and whose curves are plotted. */

import type { Variable } from '../equations/biquadratic';
import type { JointPair } from '../equations/hinges';
import type { FourBar } from '../four-bar';
import type { Quantity } from './extremes';
import { slideScale, velocityRatio } from './instant';

/** Joints are numbered from 1, the input, to 4, the output. */
export const jointsOfPair = (pair: JointPair): readonly [number, number] => [
  Number(pair[0]),
  Number(pair[1]),
];

/** Where a joint is in the lists of an `Instant`. */
export const placeOf = ({ form }: FourBar, joint: number): number =>
  form === 'rssr' && joint === 4 ? 1 : joint - 1;

export function variableOf({ form }: FourBar, joint: number): Variable {
  const slides = form === 'double-slider' ? [1, 4] : form === 'slider-crank' ? [4] : [];
  return slides.includes(joint) ? 'slide' : 'angle';
}

export const unitOf = (fourBar: FourBar, joint: number): number =>
  variableOf(fourBar, joint) === 'slide' ? slideScale(fourBar) : 1;

/** The velocity of one joint over that of another. */
export function ratioQuantity(fourBar: FourBar, of: number, over: number): Quantity {
  const [top, bottom] = [placeOf(fourBar, of), placeOf(fourBar, over)];
  return {
    of: (instant) => velocityRatio(instant, top, bottom),
    unit: unitOf(fourBar, of) / unitOf(fourBar, over),
    divisor: ({ velocities }) => velocities[bottom],
  };
}

/** For a steady input of unit speed. */
export function accelerationQuantity(fourBar: FourBar, joint: number): Quantity {
  const place = placeOf(fourBar, joint);
  return {
    of: ({ accelerations }) => accelerations?.[place],
    unit: unitOf(fourBar, joint) / unitOf(fourBar, 1) ** 2,
  };
}

export const TRANSMISSION: Quantity = { of: ({ transmission }) => transmission, unit: 1 };
