import type { Capsule } from '../../../bodies/bodies';
import {
  advance,
  centroid,
  distance,
  dot,
  ORIGIN,
  subtract,
  unit,
  type Vec3,
} from '../../../geometry/vector';

/** Solid PLA, in kg/m³. */
const DENSITY = 1240;

/** Simulators refuse a body that weighs next to nothing. This much is added to each, in kg and kg m². */
export const BALLAST = { mass: 1e-9, moment: 1e-13 };

export interface Inertial {
  readonly mass: number;
  readonly centre: Vec3;
  /** About the centre: xx, yy, zz, xy, xz and yz. */
  readonly inertia: readonly number[];
}

// prettier-ignore
const ENTRIES = [[0, 0], [1, 1], [2, 2], [0, 1], [0, 2], [1, 2]];

/** Of capsules in metres. What two of them share counts twice. */
export function inertialOf(capsules: readonly Capsule[]): Inertial {
  const pieces = capsules.map(momentsOf);
  const mass = pieces.reduce((sum, piece) => sum + piece.mass, 0);
  const centre = pieces.reduce((sum, piece) => advance(sum, piece.centre, piece.mass / mass), ORIGIN);
  const inertia = ENTRIES.map(([i, j]) =>
    pieces.reduce(
      (sum, piece) => {
        const [arm, { axis, along, across }] = [subtract(piece.centre, centre), piece];
        const diagonal = i === j ? across + piece.mass * dot(arm, arm) : 0;
        return sum + diagonal + (along - across) * axis[i] * axis[j] - piece.mass * arm[i] * arm[j];
      },
      i === j ? BALLAST.moment : 0,
    ),
  );
  return { mass: mass + BALLAST.mass, centre, inertia };
}

interface Moments {
  readonly mass: number;
  readonly centre: Vec3;
  readonly axis: Vec3;
  readonly along: number;
  readonly across: number;
}

/** A cylinder and the two halves of a ball. */
function momentsOf({ from, to, radius }: Capsule): Moments {
  const length = distance(from, to);
  const cylinder = DENSITY * Math.PI * radius ** 2 * length;
  const ball = (DENSITY * 4 * Math.PI * radius ** 3) / 3;
  return {
    mass: cylinder + ball,
    centre: centroid([from, to]),
    axis: unit(subtract(to, from)),
    along: (cylinder / 2 + (2 * ball) / 5) * radius ** 2,
    across:
      cylinder * (length ** 2 / 12 + radius ** 2 / 4) +
      ball * ((2 * radius ** 2) / 5 + length ** 2 / 4 + (3 * length * radius) / 8),
  };
}
