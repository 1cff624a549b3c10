import { MILLIMETRES_PER_UNIT, type Units } from '../../design/design';
import { formatNumber } from '../text/numbers';

/** In cubic centimetres, as slicers give it, unless the design is in inches. */
export function volumeText(volume: number, units: Units): string {
  const shown = units === 'in' ? 'in' : 'cm';
  return `${formatNumber(volume * (MILLIMETRES_PER_UNIT[units] / MILLIMETRES_PER_UNIT[shown]) ** 3)} ${shown}³`;
}
