/* What a number field accepts. A limit gives the complaint, or undefined for a good value. */
import { coordinateSchema, LARGEST_LENGTH, positiveLengthSchema } from '../../../design/values';
import { formatNumber } from '../../text/numbers';

export type Limit = (value: number) => string | undefined;

export const NOT_A_NUMBER = 'Type a number, such as 12.5.';

const LARGEST = formatNumber(LARGEST_LENGTH);

export const coordinate: Limit = (value) =>
  coordinateSchema.safeParse(value).success ? undefined : `Stay within ±${LARGEST}.`;

export const positiveLength: Limit = (value) =>
  positiveLengthSchema.safeParse(value).success ? undefined : `Type a length above 0, up to ${LARGEST}.`;

export function between(low: number, high: number): Limit {
  return (value) => (value >= low && value <= high ? undefined : `Type a value from ${low} to ${high}.`);
}

export function wholeBetween(low: number, high: number): Limit {
  return (value) =>
    Number.isInteger(value) && value >= low && value <= high
      ? undefined
      : `Type a whole number from ${low} to ${high}.`;
}
