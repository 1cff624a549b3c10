/* Wording that the studies of aspects share. */
import type { Sign } from '../../model/robot';
import type { Section } from '../../spaces/section';
import type { Atlas } from '../atlas';
import type { Shown } from './pictures';

export const signName = (sign: Sign): string => (sign > 0 ? 'positive' : 'negative');

const POWERS = ['', '', '²', '³'];

/** Such as "Volume (length² × rad)". Angles count in radians. */
export function measureOf({ axes, variables }: Section): string {
  const units = Object.entries({ length: 'length', angle: 'rad' }).flatMap(([quantity, unit]) => {
    const power = axes.filter((axis) => variables[axis].quantity === quantity).length;
    return power > 0 ? [unit + POWERS[power]] : [];
  });
  return ['Length', 'Area', 'Volume'][axes.length - 1] + (units.length > 0 ? ` (${units.join(' × ')})` : '');
}

export const gridName = ({ lattice }: Atlas): string => `${lattice.grid.cells.join(' × ')} cells`;

export const shownAspects = ({ aspects, labels }: Atlas): Shown[] =>
  aspects.map(({ sign, heart }, index) => ({
    name: `Aspect ${index + 1}, det A ${sign > 0 ? '>' : '<'} 0`,
    colour: index,
    holds: (cell) => labels[cell] === index,
    tag: { text: `${index + 1}`, at: heart },
  }));
