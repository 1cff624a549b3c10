/*
 * A joint's error, desired less actual, as constant + k₂ · speed + k₃ · acceleration (Jha, "Contributions to the
 * performance analysis of parallel robots", 2016). The thesis takes rates in mm and gives errors in metres. With one unit
 * on both sides, k₂ is a time and k₃ the square of one, whatever that unit is.
 */
import { roundedTo } from '../../../math/numbers/digits';
import type { Robot, Variable } from '../../model/robot';
import type { Dimensions, NumberSetting } from '../../model/setting';

/** In the joint's unit, seconds and seconds squared. */
export type ErrorModel = readonly [constant: number, speed: number, acceleration: number];

export const jointError = (
  [constant, lag, inertial]: ErrorModel,
  speed: number,
  acceleration: number,
): number => constant + lag * speed + inertial * acceleration;

/** Settings and tables give the two times in milliseconds. */
export const TERMS = [
  { name: 'constant', label: 'Constant', scale: 1 },
  { name: 'speed', label: 'Speed term (ms)', scale: 1e3 },
  { name: 'acceleration', label: 'Acceleration term (ms²)', scale: 1e6 },
] as const;

/** Measured on the Orthoglide, whose legs are 310 mm long. */
const ORTHOGLIDE = { constantPerSize: 0.004 / 310, speed: 0.5, accelerations: [125, 132, 242] } as const;

export const termSettingName = (term: number, input: number): string => `${TERMS[term].name}${input + 1}`;

export function errorModelSettings({ inputs, size }: Robot): NumberSetting[] {
  const constantOf = ({ quantity }: Variable): number =>
    roundedTo(ORTHOGLIDE.constantPerSize * (quantity === 'length' ? size : 1), 2);
  return TERMS.flatMap(({ label }, term) =>
    inputs.map((variable, input): NumberSetting => ({
      kind: 'number',
      name: termSettingName(term, input),
      label: String(input + 1),
      group: `${label} of each joint`,
      quantity: term === 0 ? variable.quantity : 'number',
      initial: [constantOf(variable), ORTHOGLIDE.speed, ORTHOGLIDE.accelerations[input % 3]][term],
    })),
  );
}

export const errorModelsIn = ({ inputs }: Robot, numbers: Dimensions): ErrorModel[] =>
  inputs.map((_, input) => {
    const [constant, speed, acceleration] = TERMS.map(
      ({ scale }, term) => numbers[termSettingName(term, input)] / scale,
    );
    return [constant, speed, acceleration];
  });
