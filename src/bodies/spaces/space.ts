import type { Mesh } from '../../geometry/solid/mesh';

/** Room in which a link can take any shape and still hit nothing. At home; it moves with the link. */
export interface DesignSpace {
  readonly link: number;
  readonly mesh: Mesh;
  readonly volume: number;
}

export interface SpacesRequest {
  /** Links in the order in which they claim room. Those left out come after, in their own order. */
  readonly order?: readonly number[];
  /** How far beyond the surface of its bars a space may reach. */
  readonly spaceRadius?: number;
  /** Cells from a bar's centre line to the edge of its space. Fewer are quicker and as safe, but waste room. */
  readonly resolution?: number;
}

export interface DesignSpaces {
  /** For each bar, at even steps from end to end, the radii to which it can grow while all others grow to theirs. */
  readonly safeRadii: readonly (readonly number[])[];
  /** For each link that has bars, those at their safe radii. */
  readonly cylinders: readonly DesignSpace[];
  /** For the same links, the volume that the others' sweeps leave each. Not to be mixed with `cylinders`. */
  readonly carved: readonly DesignSpace[];
  /** The one asked for, or the default. */
  readonly spaceRadius: number;
  /** The side of the grid's cells. Carved spaces pass each other at about a cell and a half. */
  readonly cell: number;
}

/** The ruled surfaces of the tool's screw axes, at home. The moving one rolls and slides on the fixed one. */
export interface Axodes {
  /** Stands with the ground. */
  readonly fixed: Mesh;
  /** Moves with the tool's link. */
  readonly moving: Mesh;
}
