/* A robot's lengths, angles and plain numbers, as people read them. */
import type { Units } from '../../design/design';
import { toFile } from '../../design/robots/degrees';
import type { Quantity } from '../../robots/model/setting';
import { WHOLE } from '../controls/fields/NumberField';
import { formatInColumn } from '../text/numbers';

interface Measured {
  readonly quantity?: Quantity;
}

export const unitOf = ({ quantity = 'number' }: Measured, units: Units): string | undefined =>
  ({ length: units, angle: '°', number: undefined })[quantity];

/** The size of typical values, as they are shown. */
export const scaleOf = ({ quantity = 'number' }: Measured, size: number): number =>
  ({ length: size, angle: WHOLE, number: 1 })[quantity];

export const inColumn = (value: number, measured: Measured, size: number, digits: number): string =>
  formatInColumn(toFile(value, measured), scaleOf(measured, size), digits);

export function withUnit(label: string, measured: Measured, units: Units): string {
  const unit = unitOf(measured, units);
  return unit ? `${label}, ${unit}` : label;
}

/** With true minus signs, which are as wide as the plus. */
export const signsOf = (workingMode: string): string => workingMode.replaceAll('-', '−');
