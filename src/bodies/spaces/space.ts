import type { Mesh } from '../../geometry/solid/mesh';

/** Room in which a link can take any shape and still hit nothing. At home; it moves with the link. */
export interface DesignSpace {
  readonly link: number;
  readonly mesh: Mesh;
  readonly volume: number;
}

export interface DesignSpaces {
  /** For each bar, the radius to which it can grow while all others grow to theirs. */
  readonly safeRadii: readonly number[];
  /** For each link, its bars at their safe radii. */
  readonly cylinders: readonly DesignSpace[];
  /** For each link, the larger volume that the others' sweeps leave it. Not to be mixed with `cylinders`. */
  readonly carved: readonly DesignSpace[];
}

/** The ruled surfaces of the tool's screw axes, at home. The moving one rolls and slides on the fixed one. */
export interface Axodes {
  /** Stands with the ground. */
  readonly fixed: Mesh;
  /** Moves with the tool's link. */
  readonly moving: Mesh;
}
