import type { Linkage } from './linkage';

/** Okabe and Ito's palette, "Color Universal Design" (2008), without its vermilion: red means a collision. */
const MOVING_LINKS = ['#e69f00', '#56b4e9', '#009e73', '#cc79a7', '#0072b2', '#f0e442'];
const GROUND = '#7b838f';

/** The colour of a link, the same on screen and in exported files. */
export function linkColour({ ground }: Linkage, link: number): string {
  if (link === ground) return GROUND;
  return MOVING_LINKS[(link > ground ? link - 1 : link) % MOVING_LINKS.length];
}
