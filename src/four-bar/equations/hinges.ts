/*
 * The six equations of four hinges, after Hayes and others (2021). θ1 and θ4 count from the ground link's direction;
 * θ2 turns the input's direction into the coupler's, and θ3 the coupler's into that from its far end to the
 * output's pivot. On a sphere, each signed sum of lengths becomes its chord and each length its sine.
 */

import type { PlanarFourBar, SphericalFourBar } from '../four-bar';
import type { Biquadratic } from './biquadratic';

/** Two joints by their numbers: 1 is the input, 4 the output. */
export const JOINT_PAIRS = ['14', '12', '13', '23', '24', '34'] as const;
export type JointPair = (typeof JOINT_PAIRS)[number];

/** The signs with which coupler, output and ground are added to the input. */
const SUMS = {
  A1: [-1, -1, 1],
  A2: [1, -1, 1],
  B1: [-1, 1, 1],
  B2: [1, 1, 1],
  C1: [-1, 1, -1],
  C2: [1, 1, -1],
  D1: [1, -1, -1],
  D2: [-1, -1, -1],
} as const;

type Product = readonly [keyof typeof SUMS, keyof typeof SUMS];

/** The coefficients of p²q², p², q² and 1, then the multiples of input · output and coupler · ground in that of pq. */
// prettier-ignore
const TABLE: Record<JointPair, readonly [Product, Product, Product, Product, number, number]> = {
  '14': [['A1', 'A2'], ['B1', 'B2'], ['C1', 'C2'], ['D1', 'D2'], -8, 0],
  '12': [['A1', 'B1'], ['A2', 'B2'], ['C1', 'D2'], ['C2', 'D1'], 0, 8],
  '13': [['A2', 'B1'], ['A1', 'B2'], ['C1', 'D1'], ['C2', 'D2'], 0, 0],
  '23': [['B1', 'C1'], ['A1', 'D2'], ['A2', 'D1'], ['B2', 'C2'], -8, 0],
  '24': [['A1', 'C1'], ['B1', 'D2'], ['A2', 'C2'], ['B2', 'D1'], 0, 0],
  '34': [['A2', 'C1'], ['B1', 'D1'], ['A1', 'C2'], ['B2', 'D2'], 0, -8],
};

export function hingeEquation(fourBar: PlanarFourBar | SphericalFourBar, pair: JointPair): Biquadratic {
  const [input, coupler, output, ground] = fourBar.form === 'planar' ? fourBar.lengths : fourBar.twists;
  const sine = (size: number): number => (fourBar.form === 'planar' ? size : fourBar.radius * Math.sin(size));
  const chord = ([b, c, d]: readonly number[]): number =>
    2 * sine((input + b * coupler + c * output + d * ground) / 2);
  const product = ([first, second]: Product): number => chord(SUMS[first]) * chord(SUMS[second]);
  const [both, first, second, neither, cranks, bars] = TABLE[pair];
  return {
    variables: ['angle', 'angle'],
    coefficients: [
      [product(neither), 0, product(second)],
      [0, cranks * sine(input) * sine(output) + bars * sine(coupler) * sine(ground), 0],
      [product(first), 0, product(both)],
    ],
  };
}
