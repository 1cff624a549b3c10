/* Three sliders on fixed rails, each joined to the platform by a parallelogram, so that it only translates. */
import { NO_ROTATION } from '../../../geometry/quaternion';
import { advance } from '../../../geometry/vector';
import {
  crossProduct,
  difference,
  dotProduct,
  multiple,
  squaredLength,
  type TermVector,
  vectorSum,
} from '../../../math/terms/space';
import { minus, product, sqrt, square, sum, type Term } from '../../../math/terms/term';
import type { OperationMode, Robot, RobotType, Roots, Variable } from '../../model/robot';
import { lengthSetting, type NumberSetting, refuse } from '../../model/setting';
import { lengthVariable } from '../../model/variables';
import { drawDelta } from './drawing';
import { closedFormLoci } from './loci';
import { type Layout, LAYOUTS, type Rail } from './rails';
import { meetingOfSpheres } from './spheres';

const AXES = ['x', 'y', 'z'] as const;
const TOOL: TermVector = AXES;

const STROKE: NumberSetting = {
  kind: 'number',
  quantity: 'number',
  name: 'stroke',
  label: 'Stroke, in leg lengths',
  initial: 2,
  range: [0.1, 10],
};

const SELF_MOTIONS = {
  circle: 'Two legs are parallel, so the platform can swing round a circle while the sliders are locked.',
  sphere:
    'All three legs are parallel, so the platform can swing over a sphere while the sliders are locked.',
} as const;

export const DELTA_ROBOTS: readonly RobotType[] = LAYOUTS.map((layout) => ({
  id: layout.id,
  name: layout.name,
  family: 'Translational',
  summary: layout.summary,
  dimensions: () => [
    lengthSetting('L', 'Leg length', 2),
    ...(layout.offset ? [lengthSetting('offset', layout.offset, 1)] : []),
    STROKE,
  ],
  build: ({ L: leg, offset = 0, stroke }) =>
    leg > offset
      ? deltaRobot(layout, leg, offset, stroke * leg)
      : refuse(
          `The legs cannot reach between the rails. Make them longer than the rails' offset, ${offset}.`,
          'L',
        ),
}));

function deltaRobot(layout: Layout, leg: number, offset: number, travel: number): Robot {
  const rails = layout.rails(offset);
  // The tool point is within a leg's length of every rail.
  const pose = AXES.map((name, axis) => {
    const low = Math.max(...rails.map(({ start }) => start[axis]));
    const high = Math.min(...rails.map(({ start, along }) => start[axis] + travel * along[axis]));
    return lengthVariable(name, name, low - leg, high + leg);
  });
  const inputs = rails.map(({ along }, i) => {
    const [low, high] = pose[along.indexOf(1)].range;
    return lengthVariable(`rho${i + 1}`, `Slider ${i + 1}`, low - leg, high + leg);
  });
  return {
    name: layout.name,
    size: leg,
    inputs,
    modes: [translation(rails, leg, travel, pose, inputs)],
    home: { pose: layout.home(leg, Math.sqrt(leg ** 2 - offset ** 2)), workingMode: '+++' },
    direct: (values) => direct(rails, leg, values),
    discriminant: () => ({ term: discriminantOf(rails, leg, inputs), count: 2 }),
    singularLoci: closedFormLoci(layout.id, leg, offset),
    draw: (configuration) => drawDelta(rails, leg, travel, configuration),
  };
}

function translation(
  rails: readonly Rail[],
  leg: number,
  travel: number,
  pose: readonly Variable[],
  inputs: readonly Variable[],
): OperationMode {
  // Every rail runs along an axis, so each coordinate appears once in a leg's terms and intervals enclose them exactly.
  const legs = rails.map(({ start, along }, i) => {
    const fromStart = difference(TOOL, start);
    const foot = dotProduct(fromStart, along);
    const offRail = sum(...fromStart.filter((_, axis) => along[axis] === 0).map(square));
    return { foot, elbow: minus(inputs[i].name, foot), spanSquared: minus(square(leg), offRail) };
  });
  return {
    name: 'Translation',
    pose,
    passive: [],
    constraints: legs.map(({ elbow, spanSquared }) => minus(square(elbow), spanSquared)),
    platform: { position: TOOL, quaternion: NO_ROTATION },
    elbows: legs.map(({ elbow }) => elbow),
    limits: inputs.flatMap(({ name }, i) => [
      { name: `the start of rail ${i + 1}`, margin: name },
      { name: `the end of rail ${i + 1}`, margin: minus(travel, name) },
    ]),
    inverse: (signs) => ({
      passive: [],
      inputs: legs.map(({ foot, spanSquared }, i) => sum(foot, product(signs[i], sqrt(spanSquared)))),
    }),
  };
}

/** Positive where the circle through the sliders is narrower than a leg is long. Its radius is abc / (4 area). */
function discriminantOf(rails: readonly Rail[], leg: number, inputs: readonly Variable[]): Term {
  const sliders = rails.map(({ start, along }, i) => vectorSum(start, multiple(along, inputs[i].name)));
  const sides = sliders.map((slider, i) => difference(slider, sliders[(i + 1) % 3]));
  const twiceArea = crossProduct(sides[0], sides[1]);
  return minus(product(square(2 * leg), squaredLength(twiceArea)), product(...sides.map(squaredLength)));
}

function direct(rails: readonly Rail[], leg: number, inputs: readonly number[]): Roots {
  const sliders = rails.map(({ start, along }, i) => advance(start, along, inputs[i]));
  const { points, continuum } = meetingOfSpheres(sliders, leg);
  return {
    candidates: points.map((pose) => ({ mode: 0, pose, passive: [], inputs })),
    selfMotion: continuum && SELF_MOTIONS[continuum],
  };
}
