/* A 3-RRR whose legs are parallelograms. Two clutches let each motor drive either the crank or the knee. */
import { intoWorld, minus, plus } from '../../../../four-bar/dyads/plane';
import { toRadians } from '../../../../math/angle';
import { minus as less, square } from '../../../../math/terms/term';
import type { Figure, Part } from '../../../model/figure';
import type { Configuration, Limit, Robot, RobotType } from '../../../model/robot';
import {
  choice,
  type Dimensions,
  lengthSetting,
  type NumberSetting,
  type Refusal,
  refuse,
} from '../../../model/setting';
import { assemble, type Assembled, planarPoseOf } from '../legs/assemble';
import { hinge, inLayer } from '../legs/draw';
import type { Drive } from '../legs/drives';
import { between, inBase, squaredNorm } from '../legs/flat-terms';
import type { Leg } from '../legs/leg';
import { ACTUATION_MODES, navaroTriangles } from './actuation';
import { homingSequenceStudy } from './clutches/homing-study';
import type { Navaro } from './clutches/machine';
import { modeMapStudy } from './clutches/map-study';
import { modePlanStudy } from './clutches/plan-study';
import { actuationStudy, homingStudy } from './navaro-studies';
import { legsBetween, reaches, type Triangles } from './triangles';

const HOME = [0, 0, Math.PI / 3] as const;

function navaro(
  { baseSide, platformSide, link, leastKnee, mostKnee }: Dimensions,
  present: string,
): Robot | Refusal {
  const triangles = navaroTriangles({ baseSide, platformSide, link });
  if (!reaches(triangles))
    return refuse('The legs are too short to reach the platform. Lengthen the links.', 'link');
  if (leastKnee >= mostKnee) return refuse('The least knee angle must be below the greatest.', 'leastKnee');
  const robots = new Map<string, Robot>();
  function robotIn(mode: string): Robot {
    const robot = robots.get(mode) ?? drivenBy(triangles, mode, [leastKnee, mostKnee]);
    robots.set(mode, robot);
    return robot;
  }
  const machine: Navaro = { triangles, home: planarPoseOf(HOME), present, robotIn };
  return {
    ...robotIn(present),
    studies: [
      actuationStudy(triangles, present),
      homingStudy(triangles, machine.home, present),
      modePlanStudy(machine),
      modeMapStudy(machine),
      homingSequenceStudy(machine),
    ],
  };
}

function drivenBy(triangles: Triangles, mode: string, kneeRange: readonly [number, number]): Robot {
  const link = triangles.proximal;
  const legs = legsBetween(triangles, (leg) => (mode[leg] === 't' ? '[R]RR' : 'R[R]R'));
  const [shortest, longest] = kneeRange.map((knee) => square(2 * link * Math.sin(knee / 2)));
  function limits({ base, platform }: Leg, { elbow = 0 }: Drive, number: number): Limit[] {
    const span = squaredNorm(between(base.anchor, inBase(platform.anchor)));
    return [
      { name: `the closed parallelogram of leg ${number}`, margin: less(span, shortest) },
      { name: `the open parallelogram of leg ${number}`, margin: less(longest, span) },
      { name: `the working mode of leg ${number}`, margin: elbow },
    ];
  }
  const assembled = assemble({
    name: 'NaVARo',
    legs,
    size: Math.max(triangles.baseRadius, triangles.platformRadius, link),
    home: HOME,
    inputs: legs.map((_, leg) => `${mode[leg] === 't' ? 'theta' : 'delta'}${leg + 1}`),
    limits,
  });
  return { ...assembled.robot, draw: (configuration) => withParallelograms(legs, assembled, configuration) };
}

/** The second crank stays parallel to the distal link, and so brings the knee's angle to the motor at the base. */
function withParallelograms(
  legs: readonly Leg[],
  { robot, kneesAt }: Assembled,
  configuration: Configuration,
): Figure {
  const figure = robot.draw(configuration);
  const sides = kneesAt(configuration).flatMap((knee, leg): Part[] => {
    const { base, platform } = legs[leg];
    const tip = intoWorld(planarPoseOf(configuration.pose), platform.anchor);
    const corner = plus(base.anchor, minus(tip, knee));
    const [lower, upper] = [inLayer(corner, 0, robot.size), inLayer(corner, 1, robot.size)];
    const [foot, end] = [inLayer(base.anchor, 1, robot.size), inLayer(tip, 0, robot.size)];
    return [
      { of: leg, shape: 'bar', through: [inLayer(base.anchor, 0, robot.size), foot, upper, lower, end] },
      { of: leg, shape: 'bar', through: [end, inLayer(tip, 1, robot.size)] },
      hinge(leg, upper),
    ];
  });
  return { ...figure, parts: [...figure.parts, ...sides] };
}

const kneeSetting = (name: string, label: string, degrees: number): NumberSetting => ({
  kind: 'number',
  quantity: 'angle',
  name,
  label,
  initial: toRadians(degrees),
  range: [0, Math.PI],
});

export const NAVARO: RobotType = {
  id: 'navaro',
  name: 'NaVARo',
  family: 'Planar',
  summary: 'A 3-RRR whose clutches choose the driven joint of each leg, to steer clear of singularities.',
  options: [
    choice(
      'actuation',
      'Driven joints',
      ACTUATION_MODES.map((value) => [
        value,
        `${value}: ${Array.from(value, (letter) => (letter === 't' ? 'crank' : 'knee')).join(', ')}`,
      ]),
      'ttt',
    ),
  ],
  dimensions: () => [
    lengthSetting('baseSide', 'Side of the base', 0.7),
    lengthSetting('platformSide', 'Side of the platform', 0.35),
    lengthSetting('link', 'Link length', 0.21),
    kneeSetting('leastKnee', 'Least knee angle', 22),
    kneeSetting('mostKnee', 'Greatest knee angle', 136),
  ],
  build: (dimensions, { actuation }) => navaro(dimensions, actuation),
};
