/* Angles are degrees in a task and radians in a robot. */
import { toDegrees, toRadians } from '../../math/angle';
import type { Quantity } from '../../robots/model/setting';

/** Few enough that 90° does not read 89.99999999999999. */
const DIGITS = 15;

type Measured = { readonly quantity?: Quantity };

export const fromFile = (value: number, { quantity }: Measured): number =>
  quantity === 'angle' ? toRadians(value) : value;

export const toFile = (value: number, { quantity }: Measured): number =>
  quantity === 'angle' ? Number(toDegrees(value).toPrecision(DIGITS)) : value;

export const allFromFile = (values: readonly number[], variables: readonly Measured[]): number[] =>
  values.map((value, index) => fromFile(value, variables[index]));

export const allToFile = (values: readonly number[], variables: readonly Measured[]): number[] =>
  values.map((value, index) => toFile(value, variables[index]));
