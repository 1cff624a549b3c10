/* In the whole mechanism of a motion, the links beside the picked chains are braces. */
import type { Linkage } from '../linkage';

export const braceId = (link: number): string => `brace${link}`;

export const isBrace = ({ links }: Linkage, link: number): boolean => links[link].startsWith('brace');
