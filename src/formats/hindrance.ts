/* The formats that some linkages cannot have, and why. Each reason fits a line of the Export menu. */
import { isGeared, type Linkage } from '../linkage/linkage';
import { cutJoints } from './write/simulation/tree';

/** What a format asks of a linkage. */
export interface Demands {
  readonly needsBodies: boolean;
  /** Why this linkage cannot have the format, if it cannot. */
  readonly hindrance?: (linkage: Linkage) => string | undefined;
}

const TWO_MOTORS = 'Not for a linkage with two motors';
const SLIDERS = 'Not for a linkage whose sliders run off to infinity';

/** For what follows the tool through a whole cycle of one motor. */
export function unlessCyclic({ joints, secondDrive }: Linkage): string | undefined {
  if (secondDrive !== undefined) return TWO_MOTORS;
  return joints.some(({ slides }) => slides) ? SLIDERS : undefined;
}

export function unlessGeared(linkage: Linkage): string | undefined {
  return isGeared(linkage) ? undefined : (unlessCyclic(linkage) ?? 'Not for a linkage with merged joints');
}

export function unlessClosedByHinges(linkage: Linkage): string | undefined {
  const open = cutJoints(linkage).some((joint) => linkage.joints[joint].slides);
  return open ? 'Not for a linkage with a loop of nothing but sliders and its motor' : undefined;
}

export function hindranceOf({ needsBodies, hindrance }: Demands, linkage: Linkage): string | undefined {
  return needsBodies ? unlessGeared(linkage) : hindrance?.(linkage);
}
