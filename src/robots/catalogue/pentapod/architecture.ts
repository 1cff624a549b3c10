/*
 * The five legs, each a base point (x, y) and an offset s, satisfy one relation k · (1, s, x, y, s x, s y) = 0. Expanding
 * the paper's det S shows that a pose is singular just where the tool axis pierces the base in a sixth such pair. So k
 * is all that the singularities know of a design, and the simple classes are those in which it factors.
 * Base points count from their centroid in sizes, and offsets from their mean in spreads.
 */
import { determinant } from '../../../math/dense/lu';
import { type Matrix, norm, type Vector } from '../../../math/dense/matrix';
import type { Design } from './design';

/** det S is in proportion to (level · (v_z, c_z)) (c_z (normal · v − slant) − v_z (normal · c − reach)) at (v, c). */
export interface Factors {
  /** Of length 1. */
  readonly level: readonly [number, number];
  readonly normal: readonly [number, number];
  readonly slant: number;
  readonly reach: number;
}

export type Architecture = {
  /** k, of length 1. */
  readonly relation: Vector;
  /** The length of the cofactors that it is made of. */
  readonly volume: number;
} & (
  | { readonly class: 'general' }
  | { readonly class: 'LP'; readonly factors: Factors }
  /** The legs whose offset is not `hub` stand on one line: four, three or two of them in types 1, 2 and 3. */
  | { readonly class: 'LO'; readonly factors: Factors; readonly hub: number; readonly type: number }
);

/** In sizes: a design this near to a special one is taken for it. The safe balls allow for the difference. */
const SPECIAL = 1e-9;

export const legRows = ({ legs, centre, size, meanOffset, spread }: Design): Matrix =>
  legs.map(({ base, offset }) => {
    const [s, x, y] = [
      (offset - meanOffset) / spread,
      (base[0] - centre[0]) / size,
      (base[1] - centre[1]) / size,
    ];
    return [1, s, x, y, s * x, s * y];
  });

/** The relation that has just these factors. */
export const relationOf = ({ level: [lean, height], normal: [x, y], slant, reach }: Factors): Vector => [
  lean * reach,
  lean * slant - height * reach,
  -lean * x,
  -lean * y,
  height * x,
  height * y,
];

/** Undefined for a design that is singular in every pose. */
export function architectureOf(design: Design): Architecture | undefined {
  const { legs, size, meanOffset, spread } = design;
  if (!(spread > SPECIAL * size)) return undefined;
  const rows = legRows(design);
  const cofactors = rows[0].map((_, i) => (-1) ** i * determinant(rows.map((row) => row.toSpliced(i, 1))));
  const volume = norm(cofactors);
  if (!(volume > SPECIAL)) return undefined;
  const relation = cofactors.map((cofactor) => cofactor / volume);
  const fits = (factors: Factors): boolean =>
    relationOf(factors).every((value, i) => Math.abs(value - relation[i]) <= SPECIAL);

  const [k0, k1, k2, k3, k4, k5] = relation;
  const affine: Factors = { level: [1, 0], normal: [-k2, -k3], slant: k1, reach: k0 };
  if (fits(affine)) return { relation, volume, class: 'LP', factors: affine };
  for (const { offset: hub } of legs) {
    const slope = Math.hypot(hub - meanOffset, spread);
    const [lean, height] = [(hub - meanOffset) / slope, spread / slope];
    const factors: Factors = {
      level: [lean, height],
      normal: [height * k4 - lean * k2, height * k5 - lean * k3],
      slant: 0,
      reach: lean * k0 - height * k1,
    };
    // The fit can pass with offsets that differ by more than its own tolerance.
    const type = legs.filter(({ offset }) => Math.abs(offset - hub) <= Math.sqrt(SPECIAL) * size).length;
    if (fits(factors)) return { relation, volume, class: 'LO', factors, hub, type };
  }
  return { relation, volume, class: 'general' };
}

/** The paper's constants: α x + β y + γ is 0 on the line of an LO design, and each leg's offset in an LP design. */
export function constantsOf(
  { centre, size, meanOffset, spread }: Design,
  { normal, slant, reach }: Factors,
): readonly [alpha: number, beta: number, gamma: number] {
  const constant = -(reach * size + normal[0] * centre[0] + normal[1] * centre[1]);
  if (slant !== 0) {
    const factor = spread / (slant * size);
    return [factor * normal[0], factor * normal[1], meanOffset + factor * constant];
  }
  const steepness = Math.hypot(...normal);
  return Math.abs(constant) > SPECIAL * size * steepness
    ? [-normal[0] / constant, -normal[1] / constant, -1]
    : [normal[0] / steepness, normal[1] / steepness, 0];
}
