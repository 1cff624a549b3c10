/* A disk that rolls without slip on the racks of two or more planar legs. */
import { advance, type Vec3 } from '../../../geometry/vector';
import { TURN } from '../../../math/angle';
import {
  difference,
  heading as headingOf,
  multiple,
  turnAboutAxis,
  turnedAboutZ,
  vectorSum,
} from '../../../math/terms/space';
import { cos, minus, product, sin, sum, type Term } from '../../../math/terms/term';
import type { OperationMode, Robot, RobotType, Variable } from '../../model/robot';
import {
  choice,
  type Dimensions,
  lengthSetting,
  type NumberSetting,
  type Options,
  type Refusal,
  refuse,
} from '../../model/setting';
import { angleVariable, lengthVariable } from '../../model/variables';
import { drawRollingDisk } from './draw';
import { along, type Arm, bendOf, type Leg, lockedStances } from './leg';
import { rollingMotions } from './motions';
import { directOf, DRIVEN, inverseOf } from './solve';
import { rollingStudies } from './studies';

const NAMES = ['A', 'B', 'C', 'D', 'E', 'F'];

/** The paper's example. */
const EXAMPLE = { radius: 4, upper: 4, fore: 10, centre: [5 * Math.SQRT2, 9 * Math.SQRT2, 0] } as const;

/** In disk radii. Each turn of the disk along a rack adds solutions, and their number multiplies from leg to leg. */
const LONGEST_RACK = 12;

const unwrapped = (name: string, label: string, middle: number, swing: number): Variable => ({
  name,
  label,
  quantity: 'angle',
  range: [middle - swing, middle + swing],
});

/** The shoulder and the heading of each leg. */
const jointsOf = (legs: readonly Leg[]): Variable[] =>
  legs.flatMap(({ name, start, rack, radius }, i) => [
    angleVariable(`theta${name}`, `Shoulder ${name}`),
    unwrapped(
      `psi${name}`,
      `Heading of rack ${name}`,
      start.heading,
      Math.PI + (i === 0 ? 0 : (4 * rack) / radius),
    ),
  ]);

function modeOf(legs: readonly Leg[]): OperationMode {
  const [first] = legs;
  const edges = (axis: number, side: number): number[] =>
    legs.map(
      ({ base, upper, fore, radius, rack }) => base[axis] + side * (upper + Math.hypot(fore + radius, rack)),
    );
  const offsets = legs.map(({ name, start, radius }): Term =>
    sum(start.offset, product(radius, minus('phi', minus(`psi${name}`, start.heading)))),
  );
  const swing = minus(`psi${first.name}`, first.start.heading);
  return {
    name: 'Rolling',
    pose: [
      ...['x', 'y'].map((name, axis) =>
        lengthVariable(name, name, Math.max(...edges(axis, -1)), Math.min(...edges(axis, 1))),
      ),
      unwrapped('phi', 'Turn', 0, Math.PI + (first.rack + Math.abs(first.start.offset)) / first.radius),
    ],
    passive: jointsOf(legs).slice(DRIVEN),
    constraints: legs.flatMap(({ name, base, upper, fore, radius }, i) => {
      const centre = vectorSum(
        base,
        multiple(headingOf(`theta${name}`), upper),
        turnedAboutZ([sum(fore, radius), offsets[i], 0], `psi${name}`),
      );
      return difference(['x', 'y', 0], centre).slice(0, 2);
    }),
    platform: { position: ['x', 'y', 0], quaternion: turnAboutAxis([0, 0, 1], 'phi') },
    elbows: legs.map(({ name, fore }, i) => {
      const elbow = minus(`psi${name}`, `theta${name}`);
      return sum(product(fore, sin(elbow)), product(offsets[i], cos(elbow)));
    }),
    limits: [
      ...legs.flatMap(({ name, rack }, i) => [
        { name: `the start of rack ${name}`, margin: sum(rack, offsets[i]) },
        { name: `the end of rack ${name}`, margin: minus(rack, offsets[i]) },
      ]),
      { name: `half a turn of rack ${first.name} clockwise`, margin: sum(Math.PI, swing) },
      { name: `half a turn of rack ${first.name} anticlockwise`, margin: minus(Math.PI, swing) },
    ],
  };
}

function rollingDisk(dimensions: Dimensions, { legs: count, elbows }: Options): Robot | Refusal {
  const { r: radius, rack, x0, y0 } = dimensions;
  if (!/^[+-]+$/.test(elbows))
    return refuse(
      'Write + for each elbow that bends anticlockwise and - for each that bends clockwise, such as -+.',
      'elbows',
    );
  if (rack > LONGEST_RACK * radius)
    return refuse(
      `The racks may be at most ${LONGEST_RACK} disk radii long. Shorten them, or enlarge the disk.`,
      'rack',
    );
  const legs: Leg[] = [];
  for (const [i, name] of NAMES.slice(0, Number(count)).entries()) {
    const [x, y, upper, fore, offset] = ['x', 'y', 'upper', 'fore', 'offset'].map(
      (key) => dimensions[key + name],
    );
    if (Math.abs(offset) >= rack / 2)
      return refuse(
        `The disk starts off rack ${name}. Lengthen the racks, or reduce the offset.`,
        `offset${name}`,
      );
    const arm: Arm = { name, base: [x, y, 0], upper, fore, radius, rack: rack / 2 };
    const start = lockedStances(arm, [x0, y0, 0], offset).at(elbows[i % elbows.length] === '+' ? 0 : 1);
    if (!start)
      return refuse(
        `Leg ${name} cannot hold the disk at its start. Move the leg's base, or change its links.`,
        `fore${name}`,
      );
    legs.push({ ...arm, start });
  }
  const size = Math.max(...legs.map(({ upper, fore }) => upper + fore)) + radius;
  return {
    name: `Rolling disk on ${count} legs`,
    size,
    planar: true,
    inputs: jointsOf(legs).slice(0, DRIVEN),
    modes: [modeOf(legs)],
    home: {
      pose: [x0, y0, 0],
      workingMode: legs.map((leg) => (bendOf(leg, leg.start) > 0 ? '+' : '-')).join(''),
    },
    direct: (inputs) => directOf(legs, inputs),
    inverse: (_, pose) => inverseOf(legs, pose),
    draw: (configuration) => drawRollingDisk(legs, size, configuration),
    studies: rollingStudies(legs),
    motions: rollingMotions(legs),
  };
}

/** Two legs stand as in the paper, and more are spread evenly round the disk. Their elbows bend each way in turn. */
function exampleBase(leg: number, count: number): Vec3 {
  if (count === 2) return [2 * leg * EXAMPLE.centre[0], 0, 0];
  const heading = TURN / 4 + (TURN * (leg - 0.5)) / count;
  const elbow = advance(EXAMPLE.centre, along(heading), -EXAMPLE.fore - EXAMPLE.radius);
  return advance(elbow, along(heading + ((-1) ** leg * TURN) / 4), -EXAMPLE.upper);
}

const coordinate = (name: string, label: string, initial: number): NumberSetting => ({
  kind: 'number',
  quantity: 'length',
  name,
  label,
  initial,
});

export const ROLLING_DISK: RobotType = {
  id: 'rolling-disk',
  name: 'Rolling disk',
  family: 'Planar',
  summary: 'A pinion rolls between the racks of two-link legs, which move it and turn it.',
  options: [
    choice(
      'legs',
      'Legs',
      NAMES.slice(1).map((_, i) => [`${i + 2}`, `${i + 2}`]),
      '2',
    ),
    { kind: 'text', name: 'elbows', label: 'Elbows at the start', initial: '-+' },
  ],
  dimensions: ({ legs }) => [
    lengthSetting('r', 'Disk radius', EXAMPLE.radius),
    lengthSetting('rack', 'Rack length', 12),
    ...['x', 'y'].map((axis, i) => ({
      ...coordinate(`${axis}0`, axis, EXAMPLE.centre[i]),
      group: 'Centre at the start',
    })),
    ...NAMES.slice(0, Number(legs)).flatMap((name, i) => {
      const [x, y] = exampleBase(i, Number(legs));
      return [
        coordinate(`x${name}`, 'Base x', x),
        coordinate(`y${name}`, 'Base y', y),
        lengthSetting(`upper${name}`, 'First link', EXAMPLE.upper),
        lengthSetting(`fore${name}`, 'Second link', EXAMPLE.fore),
        coordinate(`offset${name}`, 'Rack offset at the start', 0),
      ].map((setting) => ({ ...setting, group: `Leg ${name}` }));
    }),
  ],
  build: rollingDisk,
};
