import {
  conjugateOf,
  difference,
  quaternionProduct,
  rotated,
  type TermPose,
} from '../../../../math/terms/space';
import { minus, negate, product, sqrt, square, type Term } from '../../../../math/terms/term';
import type { Figure } from '../../../model/figure';
import type { Configuration, OperationMode, Robot, RobotType, Roots, Variable } from '../../../model/robot';
import { lengthSetting } from '../../../model/setting';
import { lengthVariable } from '../../../model/variables';
import { freePart, passivePart, remainingPart, unitConstraint } from '../legs/chart';
import { ballParts, legParts, LEGS, refuseProportions, strutLimits } from '../legs/legs';
import { screwsStudy } from '../legs/screws';
import {
  canonicalStance,
  platformTerms,
  reachOf,
  squaredLegs,
  type Stance,
  stancesOn,
} from '../tripod/tripod';
import { stackInverse } from './inverse';
import { shownInverseStudy, typedInverseStudy } from './inverse-study';
import { mobilityStudy } from './mobility';
import {
  configurationOf,
  effectorPose,
  inversionSign,
  layoutOf,
  lowerOf,
  MODE_PAIRS,
  pairName,
  sizeOf,
  type Stack,
  stancesIn,
  upperOf,
} from './modules';
import { serialStudy } from './serial-study';
import { serialSurfacesStudy } from './serial-surfaces';

/** How far the sum of a tilt's squares may pass 1 by rounding. */
const ON_RIM = 1e-12;

/** Each module's constraints hold only its own variables, which keeps them short. */
function operationMode(stack: Stack, inputs: readonly Variable[], mode: number): OperationMode {
  const [below, above] = MODE_PAIRS[mode];
  const [lowerRest, upperRest] = [below === 0 ? 'f0' : 'f3', above === 0 ? 'c0' : 'c3'];
  const inverted = (part: Term): Term => product(inversionSign(above), part);
  const lower: Stance<Term> = { torsion: below, height: 'z1', x: 'f1', y: 'f2', rest: lowerRest };
  const upper: Stance<Term> = {
    torsion: above,
    height: negate('z2'),
    x: inverted('c1'),
    y: inverted('c2'),
    rest: upperRest,
  };
  const legsWith = ([first, second]: readonly Term[]): Term[] => [
    ...squaredLegs(lowerOf(stack), { ...lower, rest: first }),
    ...squaredLegs(upperOf(stack), { ...upper, rest: second }),
  ];
  const [lowerReach, upperReach] = [lowerOf(stack), upperOf(stack)].map((module) => reachOf(module).height);
  return {
    name: pairName(mode),
    pose: [
      lengthVariable('z1', 'Lower height z1', -lowerReach, lowerReach),
      freePart('f1', 'Lower tilt f1'),
      freePart('f2', 'Lower tilt f2'),
      lengthVariable('z2', 'Upper height z2', -upperReach, upperReach),
      freePart('c1', 'Upper tilt c1'),
      freePart('c2', 'Upper tilt c2'),
    ],
    passive: [lowerRest, upperRest].map((name) => passivePart(name, name)),
    constraints: [
      ...legsWith([lowerRest, upperRest]).map((leg, i) => minus(leg, square(inputs[i].name))),
      unitConstraint(['f1', 'f2', lowerRest]),
      unitConstraint(['c1', 'c2', upperRest]),
    ],
    platform: effectorTerms(platformTerms(stack.coupler, lower), platformTerms(stack.coupler, upper)),
    elbows: [],
    limits: strutLimits(inputs),
    inverse() {
      const passive = [remainingPart(['f1', 'f2']), remainingPart(['c1', 'c2'])];
      return { passive, inputs: legsWith(passive).map(sqrt) };
    },
    junction: product(lowerRest, upperRest),
    canonical(configuration) {
      const stances = stancesIn(configuration);
      const chosen = { lower: canonicalStance(stances.lower), upper: canonicalStance(stances.upper) };
      return configurationOf(chosen, configuration.inputs);
    },
  };
}

/** From the coupler's pose in the base's frame and in the effector's. */
function effectorTerms(inBase: TermPose, inEffector: TermPose): TermPose {
  const quaternion = quaternionProduct(inBase.quaternion, conjugateOf(inEffector.quaternion));
  return { position: difference(inBase.position, rotated(quaternion, inEffector.position)), quaternion };
}

function direct(stack: Stack, lengths: readonly number[]): Roots {
  const below = stancesOn(lowerOf(stack), lengths.slice(0, 3));
  const above = stancesOn(upperOf(stack), lengths.slice(3));
  const candidates = below.stances.flatMap((lower) =>
    above.stances.map((upper) => configurationOf({ lower, upper }, lengths)),
  );
  if (!below.slides && !above.slides) return { candidates };
  const loose =
    below.slides && above.slides ? 'Both modules' : `The ${below.slides ? 'lower' : 'upper'} module`;
  return { candidates, selfMotion: `${loose} can swing with all legs locked.` };
}

function draw(stack: Stack, configuration: Configuration): Figure {
  const { lower, upper } = layoutOf(stack, configuration);
  const [feet, heads] = [lower, upper].map(({ hinges }) => hinges.map(({ point }) => point));
  return {
    parts: [
      { of: 'base', shape: 'plate', corners: feet },
      ...legParts(lower),
      ...ballParts(lower.balls),
      { of: 'platform', shape: 'bar', through: [...lower.balls, lower.balls[0]] },
      ...legParts(upper, LEGS.length),
      { of: 'platform', shape: 'plate', corners: heads },
    ],
    grips: [...lower.balls, ...heads],
  };
}

function stackRobot(stack: Stack): Robot {
  const size = sizeOf(stack);
  const inputs = [
    ...LEGS.map((i) => lengthVariable(`p${i + 1}`, `Lower leg ${i + 1}`, 0, reachOf(lowerOf(stack)).leg)),
    ...LEGS.map((i) => lengthVariable(`q${i + 1}`, `Upper leg ${i + 1}`, 0, reachOf(upperOf(stack)).leg)),
  ];
  const robot: Robot = {
    name: '3-RPS-3-SPR',
    size,
    inputs,
    modes: MODE_PAIRS.map((_, mode) => operationMode(stack, inputs, mode)),
    // A level effector is a serial singularity, so it starts with a lean.
    home: { pose: [1.4 * size, 0.2, 0.1, 1.2 * size, 0.2, -0.1] },
    direct: (lengths) => direct(stack, lengths),
    inverse(mode, pose, platform) {
      if (platform) return stackInverse(stack, platform);
      const left = [1, 4].map((at) => 1 - pose[at] ** 2 - pose[at + 1] ** 2);
      if (left.some((squared) => squared < -ON_RIM)) return { candidates: [] };
      const own = stancesIn({ mode, pose, passive: left.map((squared) => Math.sqrt(Math.max(0, squared))) });
      return stackInverse(stack, effectorPose(stack, own), own);
    },
    draw: (configuration) => draw(stack, configuration),
    studies: [
      shownInverseStudy(stack, () => robot),
      typedInverseStudy(stack, () => robot),
      mobilityStudy(stack),
      serialStudy(stack),
      screwsStudy(() => robot),
    ],
  };
  return { ...robot, studies: [...(robot.studies ?? []), serialSurfacesStudy(robot)] };
}

export const RPS_STACK: RobotType = {
  id: '3-rps-3-spr',
  name: '3-RPS-3-SPR',
  family: 'Spatial',
  summary: 'Two tripods, one upside down on the other, give six freedoms and up to 256 assemblies.',
  dimensions: () => [
    lengthSetting('h0', 'Base radius', 2),
    lengthSetting('h1', 'Coupler radius', 1),
    lengthSetting('h2', 'Effector radius', 2),
  ],
  build: ({ h0, h1, h2 }) =>
    refuseProportions({ h0, h1, h2 }) ?? stackRobot({ base: h0, coupler: h1, effector: h2 }),
};
