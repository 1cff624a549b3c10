import { isRail, type Linkage } from './linkage';

/** Okabe and Ito's palette, "Color Universal Design" (2008), without its vermilion: red means a collision. */
const [ORANGE, SKY, GREEN, PINK, BLUE, YELLOW] = [
  '#e69f00',
  '#56b4e9',
  '#009e73',
  '#cc79a7',
  '#0072b2',
  '#f0e442',
];
const GROUND = '#7b838f';

const LOOP = [ORANGE, SKY, GREEN, PINK, BLUE, YELLOW];

/** A scissor's links belong in turn to its open chain, which is warm, and to its rail, which is cool. */
const SCISSOR = [PINK, SKY, ORANGE, BLUE];

/** The colour of a link, the same on screen and in exported files. */
export function linkColour(linkage: Linkage, link: number): string {
  const { ground, tool } = linkage;
  if (link === ground) return GROUND;
  if (isRail(linkage, 1)) return link === tool.link ? GREEN : SCISSOR[link % SCISSOR.length];
  return LOOP[(link > ground ? link - 1 : link) % LOOP.length];
}

/** Yellow is left out: it would be lost as a thin line on white. */
const NORMS = [ORANGE, SKY, GREEN, PINK, BLUE];

/** The colour of the joints that share a factor of the motion's norm. */
export const normColour = (norm: number): string => NORMS[norm % NORMS.length];
