import type { Linkage } from '../linkage/linkage';
import type { Bodies, BodyRef, Capsule, Solid } from './bodies';
import type { BodyPair } from './clearance';
import { separationFrom } from './hull-gap';

/** An end lies in a foot when it is within this share of its bar's radius. */
const SEATED = 1e-6;

/** Every body: bars, then pins, then solids. */
export function bodyRefs({ bars, pins, solids = [] }: Bodies): BodyRef[] {
  return [
    ...bars.map((_, index): BodyRef => ({ kind: 'bar', index })),
    ...pins.map((_, index): BodyRef => ({ kind: 'pin', index })),
    ...solids.map((_, index): BodyRef => ({ kind: 'solid', index })),
  ];
}

/** Where a body comes in `bodyRefs`. */
export function slotOf({ bars, pins }: Bodies, { kind, index }: BodyRef): number {
  return index + (kind === 'bar' ? 0 : bars.length) + (kind === 'solid' ? pins.length : 0);
}

/**
 * All pairs but those that may touch, each in the order of `bodyRefs`. A link's capsules may touch each other, and
 * its bars the pins of its joints. A solid keeps off all pins, since they hold hubs, but a motor or crank sits on
 * that of the drive. It may touch the rest of its link, unless it is the floor or an obstacle: those may touch only
 * each other, and on the floor rest a foot and the legs that end in it.
 */
export function pairsKeptApart(linkage: Linkage, bodies: Bodies): BodyPair[] {
  const { bars, pins, solids = [] } = bodies;

  function mayTouch(first: BodyRef, second: BodyRef): boolean {
    if (second.kind === 'solid') return mayTouchSolid(first, solids[second.index]);
    const { link } = (first.kind === 'bar' ? bars : pins)[first.index];
    if (link === (second.kind === 'bar' ? bars : pins)[second.index].link) return true;
    return first.kind === 'bar' && second.kind === 'pin' && linkage.joints[second.index].links.includes(link);
  }

  function mayTouchSolid({ kind, index }: BodyRef, solid: Solid): boolean {
    if (kind === 'pin') return index === linkage.drive && (solid.role === 'motor' || solid.role === 'crank');
    if ((kind === 'bar' ? bars : solids)[index].link !== solid.link) return false;
    if (kind === 'bar') return !isFixture(solid) || (solid.role === 'floor' && isLeg(bars[index], solids));
    const roles = [solids[index].role, solid.role];
    return (
      isFixture(solids[index]) === isFixture(solid) || (roles.includes('floor') && roles.includes('foot'))
    );
  }

  const refs = bodyRefs(bodies);
  const pairs: BodyPair[] = [];
  refs.forEach((first, index) => {
    for (const second of refs.slice(index + 1)) if (!mayTouch(first, second)) pairs.push([first, second]);
  });
  return pairs;
}

/** Whether the solid belongs to the surroundings, and not to the machine. */
export const isFixture = ({ role }: Solid): boolean => role === 'floor' || role === 'obstacle';

function isLeg({ from, to, radius }: Capsule, solids: readonly Solid[]): boolean {
  return solids.some(
    (foot) =>
      foot.role === 'foot' &&
      [from, to].some((end) => separationFrom(foot, [end]).distance <= foot.radius + SEATED * radius),
  );
}
