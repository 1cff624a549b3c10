/* The four layouts that Jha compares in "Contributions to the performance analysis of parallel robots" (2016). */
import { ORIGIN, scale, UNIT_AXES, unit, type Vec3 } from '../../../geometry/vector';
import { anglesRoundTurn } from '../../../math/angle';

/** A slider is at `start + input · along`. The rest is only drawn. */
export interface Rail {
  readonly start: Vec3;
  readonly along: Vec3;
  /** The direction of the parallelogram's short sides. */
  readonly across: Vec3;
  /** From the tool point to where the leg meets the platform, in radii of the platform. */
  readonly mount: Vec3;
  /** The direction from the parallelogram to the rail that carries it. */
  readonly behind: Vec3;
}

export interface Layout {
  readonly id: string;
  readonly name: string;
  readonly summary: string;
  /** The label of the dimension that sets the rails apart, unless they meet. */
  readonly offset?: string;
  rails(offset: number): readonly Rail[];
  /** With every slider ahead of the platform. `reach` is how far a leg spans beyond the offset. */
  home(leg: number, reach: number): Vec3;
}

const [X, Y, Z] = UNIT_AXES;

/** Two rails along y. Their parallelograms lean opposite ways, so that between them they hold two turns. */
const sideRails = (offset: number): Rail[] =>
  [1, -1].map((side) => ({
    start: [side * offset, 0, 0],
    along: Y,
    across: unit([side, 0, -1]),
    mount: [side, 0, 0.8],
    behind: unit([side, 0, 1]),
  }));

export const LAYOUTS: readonly Layout[] = [
  {
    id: 'orthoglide',
    name: 'Orthoglide',
    summary: 'Three rails at right angles move a tool that never turns.',
    rails: () =>
      UNIT_AXES.map((along, i) => ({
        start: ORIGIN,
        along,
        across: UNIT_AXES[(i + 1) % 3],
        mount: scale(along, 1.4),
        behind: scale(UNIT_AXES[(i + 2) % 3], -1),
      })),
    home: () => ORIGIN,
  },
  {
    id: 'hybridglide',
    name: 'Hybridglide',
    summary: 'Two level rails and an upright one move a tool that never turns.',
    offset: 'Offset of the level rails',
    rails: (offset) => [
      ...sideRails(offset),
      { start: ORIGIN, along: Z, across: X, mount: [0, -1, 1.4], behind: scale(Y, -1) },
    ],
    home: (_, reach) => [0, reach / 4, -reach / 8],
  },
  {
    id: 'triaglide',
    name: 'Triaglide',
    summary: 'Three level rails side by side carry a tool along any length.',
    offset: 'Offset of the outer rails',
    rails: (offset) => [
      ...sideRails(offset),
      { start: ORIGIN, along: Y, across: X, mount: [0, 1.5, 0.8], behind: Z },
    ],
    home: (leg, reach) => [0, 0.4 * leg, -0.8 * reach],
  },
  {
    id: 'uranesx',
    name: 'UraneSX',
    summary: 'Three upright rails round a tool that never turns, as in a delta printer.',
    offset: 'Radius of the rails',
    rails: (offset) =>
      anglesRoundTurn(3).map((angle) => {
        const [x, y] = [Math.cos(angle), Math.sin(angle)];
        return {
          start: [offset * x, offset * y, 0],
          along: Z,
          across: [-y, x, 0],
          mount: [x, y, 0.8],
          behind: [x, y, 0],
        };
      }),
    home: (leg, reach) => [0, 0, 1.25 * leg - reach],
  },
];
