/* The quantities whose extremes are sought and whose curves are plotted. Joints go by their numbers, 1 to 4. */

import { unitOf } from '../equations/variables';
import type { FourBar } from '../four-bar';
import type { Quantity } from './extremes';
import { velocityRatio } from './instant';

/** The joints that have one value, the output first and the input left out. */
export const drivenJoints = ({ form }: FourBar): readonly number[] => (form === 'rssr' ? [4] : [4, 2, 3]);

/** The velocity of one joint over that of another. */
export function ratioQuantity(fourBar: FourBar, of: number, over: number): Quantity {
  return {
    of: (instant) => velocityRatio(instant, of, over),
    unit: unitOf(fourBar, of) / unitOf(fourBar, over),
    divisor: ({ velocities }) => velocities[over - 1],
  };
}

/** For a steady input of unit speed. */
export function accelerationQuantity(fourBar: FourBar, joint: number): Quantity {
  return {
    of: ({ accelerations }) => accelerations?.[joint - 1],
    unit: unitOf(fourBar, joint) / unitOf(fourBar, 1) ** 2,
  };
}

export const TRANSMISSION: Quantity = { of: ({ transmission }) => transmission, unit: 1 };
