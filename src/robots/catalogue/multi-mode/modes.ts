/*
 * The operation modes of the 3-PRPiR robot of Chablat, Kong and Zhang, "Kinematics, workspace and singularity analysis
 * of a multi-mode parallel robot" (2017). Three sliders run along y. The platform is an L, with leg 2 at its corner.
 */
import { cross, type Vec3 } from '../../../geometry/vector';
import {
  difference,
  multiple,
  squaredLength,
  type TermPose,
  type TermVector,
  turnAboutAxis,
  vectorSum,
} from '../../../math/terms/space';
import { cos, minus, product, sin, sqrt, square, sum, type Term } from '../../../math/terms/term';
import type { OperationMode } from '../../model/robot';
import { angleVariable, lengthVariable } from '../../model/variables';

export type Lock = 'R1' | 'R2' | 'R3' | 'P1' | 'P2';
export type Coordinate = 'x' | 'y' | 'z' | 'alpha';

export interface Locking {
  readonly name: string;
  readonly locked: readonly Lock[];
  readonly coordinates: readonly Coordinate[];
  /** The platform's axis, the one leg whose end it moves, and the axis of the coordinate that is held. */
  readonly turn?: { readonly axis: Vec3; readonly leg: number; readonly held: number };
}

/**
 * The turn takes the place of the coordinate that is held.
 * Mode 4 turns about z, as the paper's equations do, which takes P2 locked. Its table has x, and P1.
 */
export const LOCKINGS: readonly Locking[] = [
  { name: 'Translation', locked: ['P1', 'P2'], coordinates: ['x', 'y', 'z'] },
  {
    name: 'Along x and y, about z',
    locked: ['R1', 'R2', 'P2'],
    coordinates: ['x', 'y', 'alpha'],
    turn: { axis: [0, 0, 1], leg: 0, held: 2 },
  },
  {
    name: 'Along x and y, about x',
    locked: ['R1', 'R2', 'P1'],
    coordinates: ['x', 'y', 'alpha'],
    turn: { axis: [-1, 0, 0], leg: 2, held: 2 },
  },
  {
    name: 'Along y and z, about z',
    locked: ['R3', 'P2'],
    coordinates: ['alpha', 'y', 'z'],
    turn: { axis: [0, 0, 1], leg: 0, held: 0 },
  },
];

export interface Layout {
  readonly locking: Locking;
  readonly leg: number;
  /** Where each rail crosses y = 0. */
  readonly rails: readonly Vec3[];
  /** The legs' ends, in the platform's frame. */
  readonly tips: readonly Vec3[];
  /** The value of each coordinate in the modes that hold it. */
  readonly rest: Readonly<Record<Coordinate, number>>;
}

export const SLIDERS = ['rho1', 'rho2', 'rho3'];

/** To either side of y = 0, in leg lengths. */
export const TRAVEL = 2;

function platformOf({ locking: { coordinates, turn }, rest }: Layout): TermPose {
  const value = (name: Coordinate): Term => (coordinates.includes(name) ? name : rest[name]);
  return {
    position: [value('x'), 'y', value('z')],
    quaternion: turn ? turnAboutAxis(turn.axis, 'alpha') : [0, 0, 0, 1],
  };
}

/** The legs' ends in the base frame. */
function tipsOf(layout: Layout): TermVector[] {
  const { position } = platformOf(layout);
  const { turn } = layout.locking;
  return layout.tips.map((tip, i) =>
    turn?.leg === i
      ? vectorSum(position, multiple(tip, cos('alpha')), multiple(cross(turn.axis, tip), sin('alpha')))
      : vectorSum(position, tip),
  );
}

/** From each slider to the end of its leg. */
export const legsOf = (layout: Layout): TermVector[] =>
  tipsOf(layout).map((tip, i) => difference(tip, [layout.rails[i][0], SLIDERS[i], layout.rails[i][2]]));

export function operationModeOf(layout: Layout): OperationMode {
  const { locking, leg, rails } = layout;
  const [tips, legs] = [tipsOf(layout), legsOf(layout)];
  const reach = { x: leg, y: (TRAVEL + 1) * leg, z: leg };
  return {
    name: locking.name,
    pose: locking.coordinates.map((name) =>
      name === 'alpha' ? angleVariable(name, 'Turn') : lengthVariable(name, name, -reach[name], reach[name]),
    ),
    passive: [],
    constraints: legs.map((span) => minus(squaredLength(span), square(leg))),
    platform: platformOf(layout),
    elbows: tips.map(([, y], i) => minus(SLIDERS[i], y)),
    limits: SLIDERS.flatMap((slider, i) => [
      { name: `the start of rail ${i + 1}`, margin: sum(TRAVEL * leg, slider) },
      { name: `the end of rail ${i + 1}`, margin: minus(TRAVEL * leg, slider) },
    ]),
    inverse: (signs) => ({
      passive: [],
      inputs: tips.map(([x, y, z], i) => {
        const across = sum(square(minus(x, rails[i][0])), square(minus(z, rails[i][2])));
        return sum(y, product(signs[i], sqrt(minus(square(leg), across))));
      }),
    }),
  };
}
