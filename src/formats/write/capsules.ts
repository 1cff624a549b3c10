import type { Bodies, Capsule } from '../../bodies/bodies';

/** All that moves with a link: its bars and the pins fixed to it. */
export function capsulesOf({ bars, pins }: Bodies, link: number): Capsule[] {
  return [...bars, ...pins].filter((capsule) => capsule.link === link);
}
