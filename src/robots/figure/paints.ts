import { normColour } from '../../linkage/colours';
import type { Paint } from './solids';

/** They read on a light and on a dark ground. */
const PAINTS = { base: '#8d95a2', platform: '#7f79ee', steel: '#c9ced6', motor: '#4b5463', lock: '#d55e00' };

/** The colour of a paint, the same on screen and in exported files. Legs take the links' palette. */
export const colourOf = (paint: Paint): string =>
  typeof paint === 'number' ? normColour(paint) : PAINTS[paint];
