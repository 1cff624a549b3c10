/* What is printed and bought. All of it is plain data, in the design's units and in the world frame at home. */
import type { Line } from '../../geometry/line';
import type { Mesh } from '../../geometry/solid/mesh';
import type { Shape } from '../../geometry/solid/shape';

export interface Part {
  /** Unique, and fit for a file name. A link's part has the link's id. */
  readonly id: string;
  readonly kind: 'link' | 'pin' | 'shaft' | 'bolt' | 'nut' | 'washer' | 'bearing' | 'motor';
  /** What to ask for in a shop, such as "M3 × 16 socket head screw, ISO 4762". A printed part has none. */
  readonly article?: string;
  /** What else its maker should know, such as the hex key that it takes. */
  readonly note?: string;
  /** The link that it moves with. */
  readonly link: number;
  /** The joint that it belongs to, unless it is a link. */
  readonly joint?: number;
  readonly shape: Shape;
}

/** The straight way by which a part goes into a joint. The joint's own two links are bored to let it pass. */
export interface Insertion {
  /** The id of the part. */
  readonly part: string;
  /** From its seated outer end, outwards. */
  readonly way: Line;
  /** How far out along the way other links must leave room of this radius. */
  readonly length: number;
  readonly radius: number;
}

/** How one joint is closed. */
export interface Fastening {
  readonly joint: number;
  /** `journal`: one link passes through the joint, and the other's open eye snaps onto it. */
  readonly kind: 'pin' | 'bolt' | 'bearing' | 'shaft' | 'journal';
  /** The ids of parts that are pressed into their link beforehand, such as bearings. */
  readonly prefitted: readonly string[];
  /** In order. */
  readonly insertions: readonly Insertion[];
  /** For a journal: the link that has the eye, and the way in which that link is pulled off. */
  readonly eye?: { readonly link: number; readonly way: Line };
}

export interface PartsPlan {
  /** The links first, in their order. */
  readonly parts: readonly Part[];
  /** One for each joint, in their order. */
  readonly fastenings: readonly Fastening[];
  /** The running fit: by how much a bore is wider across than what turns in it. */
  readonly fit: number;
  /** What the maker should know, in their words. */
  readonly warnings: readonly string[];
}

export interface MeshedPart extends Part {
  readonly mesh: Mesh;
  readonly volume: number;
}

export const isPrinted = ({ article }: Part): boolean => article === undefined;
