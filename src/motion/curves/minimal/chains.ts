/* The open chains that draw a curve with any poles, from the factorizations of its minimal motion. */
import { type Ball, intoBall } from '../../../geometry/ball';
import { type Layout, layoutInBall, SPATIAL } from '../../../geometry/layout';
import { NO_ROTATION } from '../../../geometry/quaternion';
import { add, distance, dot, length, scale, tilt, unit, type Vec3 } from '../../../geometry/vector';
import { hyperbolicDistance } from '../../../math/complex';
import { sumOf } from '../../../math/numbers/field';
import type { Wide } from '../../../math/numbers/wide';
import { normal as gaussian, seededRandom } from '../../../math/random';
import { dotProduct } from '../../algebra/quaternions';
import type { Chain } from '../../motion-polynomial';
import type { ChainFamily, OpenChain } from '../../open-chain';
import { type Rotation, rotationOf } from '../../rotation-factor';
import { cofactorSplitter, IN_DOUBLES, IN_WIDE, normOrder } from './cofactor';
import { FOLDING_CHOICES, refold, toolAt } from './fold';
import { leftZeroDirection, minimalMotion, QUATERNIONS, vectorPolynomial } from './minimal-motion';
import { offsetAt, type Pole, type PoleCurve, rootOf, stationsOf, WIDE } from './pole-curve';

/** The most by which a chain may miss the curve at the checked points, in radii. Doubles are held to less. */
const ALLOWED_MISS = { doubles: 5e-12, wide: 5e-11 };
const CHECKS_PER_POLE = 3;

/** Random cofactors from which the share that doubles fail on is estimated. */
const TRIALS = 6;

/** Microseconds for a chain of n joints, over n². */
const EFFORT = { doubles: 1, wide: 40 };

/** For a pole whose ellipse is a line, and so has no normal. */
const ASKEW = unit([1, Math.SQRT2, Math.PI]);

const NO_CHAINS: ChainFamily = { freedom: 0, effort: 1, chainAt: () => undefined };

/**
 * The chains for a balanced curve, in coordinates in which `ball` is the unit ball. The choices are those of `refold`
 * and, unless the chain keeps to a plane, two angles for each factor of the cofactor.
 */
export function minimalChains(world: PoleCurve, ball: Ball, layout: Layout, spatial: boolean): ChainFamily {
  const curve = shrunk(world, ball.radius, layout);
  const motion = minimalMotion(curve);
  if (!motion) return NO_CHAINS;
  const { poles } = curve;
  const free = poles.filter((pole) => !pole.circular);
  const leads = free.map((pole) => leadAt(curve, guideOf(pole, poles), layout));
  const confinement = spatial && free.length > 0 ? SPATIAL : layoutInBall(ball, layout);
  const home = intoBall(ball, roundedVector(world.home));
  const checked = chainChecker(curve, home, confinement);
  const [inDoubles, inWide] = [
    cofactorSplitter(IN_DOUBLES, motion, poles),
    cofactorSplitter(IN_WIDE, motion, poles),
  ];
  const quickly = (directions: readonly Vec3[]): Rotation[] | undefined =>
    checked(inDoubles(directions), ALLOWED_MISS.doubles);
  const surely = (directions: readonly Vec3[]): Rotation[] | undefined =>
    quickly(directions) ?? checked(inWide(directions), ALLOWED_MISS.wide);
  const folded = (rotations: Rotation[] | undefined, choices: readonly number[]): OpenChain | undefined =>
    rotations && {
      rotations: refold(rotations, free.length, choices),
      tool: { position: home, quaternion: NO_ROTATION },
    };

  const folding = free.length > 0 ? FOLDING_CHOICES : 0;
  const joints = normOrder(poles).length;
  if (confinement.kind === 'planar' || free.length === 0) {
    const rotations = surely(leads);
    return { freedom: folding, effort: joints, chainAt: (choices) => folded(rotations, choices) };
  }
  const random = seededRandom(1);
  const trials = Array.from({ length: TRIALS }, () =>
    leads.map((lead) => tilt(lead, gaussian(random), gaussian(random))),
  );
  const failing = trials.filter((directions) => !quickly(directions)).length / TRIALS;
  return {
    freedom: folding + 2 * free.length,
    effort: (EFFORT.doubles + failing * EFFORT.wide) * joints ** 2,
    chainAt(choices): OpenChain | undefined {
      const directions = leads.map((lead, i) =>
        tilt(lead, choices[folding + 2 * i], choices[folding + 2 * i + 1]),
      );
      return folded(surely(directions), choices);
    },
  };
}

function roundedVector(parts: readonly Wide[]): Vec3 {
  const [x, y, z] = parts.map(WIDE.toNumber);
  return [x, y, z];
}

/** The curve at unit size. A planar one is pressed flat, or rounding would tilt its axes. */
function shrunk(curve: PoleCurve, radius: number, layout: Layout): PoleCurve {
  const { reals } = QUATERNIONS;
  const numerators = curve.numerators.map((part) => reals.scale(part, WIDE.fromNumber(1 / radius)));
  if (layout.kind !== 'planar') return { ...curve, numerators };
  const normal = layout.normal.map(WIDE.fromNumber);
  const height = sumOf(
    reals,
    numerators.map((part, index) => reals.scale(part, normal[index])),
  );
  const square = dotProduct(WIDE, normal, normal);
  const pressed = numerators.map((part, index) =>
    reals.subtract(part, reals.scale(height, WIDE.divide(normal[index], square))),
  );
  return { ...curve, numerators: pressed };
}

/**
 * The pole whose sense the cofactor takes at `pole`. Joints with like norms that turn against each other nearly
 * cancel, and need long arms to make up for it, so it keeps to the nearest circular pole, or else to one for all.
 */
function guideOf(pole: Pole, poles: readonly Pole[]): Pole {
  const away = (other: Pole): number => hyperbolicDistance(rootOf(pole), rootOf(other));
  return poles.filter(({ circular }) => circular).sort((a, b) => away(a) - away(b))[0] ?? poles[0];
}

/**
 * Near a pole the curve runs round an ellipse, and the cofactor does best turning with it. Where a pole is partly
 * circular it must, or it would undo the motion's own turning.
 */
function leadAt({ numerators }: PoleCurve, pole: Pole, layout: Layout): Vec3 {
  const vector = vectorPolynomial(numerators);
  const normal = roundedVector(leftZeroDirection(vector, pole));
  if (layout.kind === 'planar') return scale(layout.normal, dot(normal, layout.normal) < 0 ? -1 : 1);
  return length(normal) > 0 ? unit(normal) : ASKEW;
}

/** Turns factors into joints that keep exactly to the layout; undefined unless they then draw the curve. */
function chainChecker(
  curve: PoleCurve,
  home: Vec3,
  layout: Layout,
): (factors: Chain | undefined, allowed: number) => Rotation[] | undefined {
  const roots = normOrder(curve.poles).map(rootOf);
  const checks = stationsOf(curve.poles, CHECKS_PER_POLE).map((t) => ({
    t,
    point: add(home, offsetAt(curve, t)),
  }));
  return (factors, allowed) => {
    const axes = factors?.flatMap((factor) => rotationOf(factor)?.axis ?? []);
    if (axes?.length !== roots.length) return undefined;
    const rotations = axes.map(({ point, direction }, index): Rotation => ({
      axis: {
        point: layout.kind === 'spherical' ? layout.centre : add(home, point),
        direction:
          layout.kind === 'planar'
            ? scale(layout.normal, Math.sign(dot(direction, layout.normal)))
            : direction,
      },
      root: roots[index],
    }));
    return checks.every(({ t, point }) => distance(toolAt(rotations, home, t), point) <= allowed)
      ? rotations
      : undefined;
  };
}
