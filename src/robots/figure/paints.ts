import { normColour } from '../../linkage/colours';
import type { Figure } from '../model/figure';
import type { Mark } from '../model/study';
import type { Paint } from './solids';

/** They read on a light and on a dark ground. */
const PAINTS = { base: '#7b838f', platform: '#8d88f2', steel: '#b4bbc6', motor: '#4b5463', lock: '#d55e00' };

/** The links' palette, and for a sixth leg its yellow, darkened to show on white. */
const LEGS = [...[0, 1, 2, 3, 4].map(normColour), '#b3a517'];

/** The colour of a paint, the same on screen and in exported files. */
export const colourOf = (paint: Paint): string =>
  typeof paint === 'number' ? LEGS[paint % LEGS.length] : PAINTS[paint];

/** That of its leg, where the legs have equal shares of the inputs. */
export function colourOfInput({ parts, grips }: Figure, input: number): string {
  const legs = new Set(parts.map(({ of }) => of).filter((owner) => typeof owner === 'number'));
  return colourOf(grips.length % legs.size === 0 ? Math.floor((input * legs.size) / grips.length) : 'base');
}

/** A mark's, given the two that depend on the theme. A warning is vivid, so that it shows through other surfaces. */
export const colourOfMark = (
  colour: Mark['colour'],
  theme: Readonly<Record<'accent' | 'muted', string>>,
): string =>
  typeof colour === 'number' ? colourOf(colour) : colour === 'warning' ? PAINTS.lock : theme[colour];
