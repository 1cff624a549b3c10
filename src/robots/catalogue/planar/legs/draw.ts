/* A planar robot as a machine: base, legs and platform lie in layers, so that they pass over one another. */
import {
  apart,
  intoWorld,
  middleOf,
  minus,
  type PlanarPose,
  plus,
  type Point,
  scaled,
  towards,
} from '../../../../four-bar/dyads/plane';
import type { Vec3 } from '../../../../geometry/vector';
import type { Figure, Owner, Part } from '../../../model/figure';
import type { Leg } from './leg';

/** The height of a layer, as a share of the robot's size. The platform is at height 0. */
const LAYER = 0.035;
const [BASE, LOWER, UPPER, PLATFORM] = [-3, -2, -1, 0];

export const lifted = ([x, y]: Point, height = 0): Vec3 => [x, y, height];

/** Points of the layer in which a leg's first or second stretch lies. */
export const inLayer = (point: Point, stretch: 0 | 1, size: number): Vec3 =>
  lifted(point, (stretch === 0 ? LOWER : UPPER) * LAYER * size);

export const hinge = (of: Owner, at: Vec3, state?: 'driven'): Part => ({
  of,
  shape: 'revolute',
  at,
  axis: [0, 0, 1],
  state,
});

export function drawPlatform(
  legs: readonly Leg[],
  knees: readonly Point[],
  pose: PlanarPose,
  size: number,
): Figure {
  const feet = legs.map(({ base }) => base.anchor);
  const tips = legs.map(({ platform }) => intoWorld(pose, platform.anchor));
  const at = (point: Point, layer: number): Vec3 => lifted(point, layer * LAYER * size);
  const posts = (of: Owner, points: readonly Point[], from: number, to: number): Part[] =>
    points.map((point) => ({ of, shape: 'bar', through: [at(point, from), at(point, to)] }));
  const frame = (of: Owner, points: readonly Point[], layer: number): Part => ({
    of,
    shape: 'bar',
    through: [...points, points[0]].map((point) => at(point, layer)),
  });
  return {
    parts: [
      frame('base', feet, BASE),
      ...posts('base', feet, BASE, LOWER),
      ...legs.flatMap((leg, i) => drawLeg(leg, i, [feet[i], knees[i], tips[i]], pose.angle, size)),
      ...posts('platform', tips, UPPER, PLATFORM),
      frame('platform', tips, PLATFORM),
      { of: 'platform', shape: 'plate', corners: tips.map((tip) => at(tip, PLATFORM)) },
    ],
    grips: legs.map(({ type }, i) => {
      if (type.chain === 'RPR') return at(type.driven === 2 ? middleOf([feet[i], tips[i]]) : tips[i], UPPER);
      return type.driven === 1 ? at(tips[i], UPPER) : at(knees[i], LOWER);
    }),
    handle: at(middleOf(tips), PLATFORM),
  };
}

function drawLeg(
  leg: Leg,
  of: number,
  [foot, knee, tip]: readonly Point[],
  angle: number,
  size: number,
): Part[] {
  const { type, base, platform, stroke } = leg;
  const stateOf = (joint: number): 'driven' | undefined => (joint === type.driven ? 'driven' : undefined);
  const revolute = (joint: number, point: Point, stretch: 0 | 1): Part =>
    hinge(of, inLayer(point, stretch, size), stateOf(joint));
  const link = (from: Point, to: Point, stretch: 0 | 1): Part => ({
    of,
    shape: 'bar',
    through: [inLayer(from, stretch, size), inLayer(to, stretch, size)],
  });
  /** A rail that is centred on `middle`. It grows to hold a carriage that is beyond its stroke. */
  function rail(joint: number, middle: Point, way: number, carriage: Point, stretch: 0 | 1): Part {
    const half = scaled(towards(way), Math.max(stroke, apart(middle, carriage)));
    const [from, to, at] = [minus(middle, half), plus(middle, half), carriage].map((point) =>
      inLayer(point, stretch, size),
    );
    return { of, shape: 'slider', from, to, at, state: stateOf(joint) };
  }
  const post = (point: Point): Part => ({
    of,
    shape: 'bar',
    through: [inLayer(point, 0, size), inLayer(point, 1, size)],
  });
  const [baseRail, platformRail] = [
    rail(0, foot, base.rail, knee, 0),
    rail(2, tip, platform.rail + angle, knee, 1),
  ];
  const [first, middle, last] = [revolute(0, foot, 0), revolute(1, knee, 1), revolute(2, tip, 1)];
  switch (type.chain) {
    case 'RRR':
      return [first, link(foot, knee, 0), post(knee), middle, link(knee, tip, 1), last];
    case 'RPR': {
      const [from, to] = [inLayer(foot, 1, size), inLayer(tip, 1, size)];
      return [revolute(0, foot, 1), post(foot), { of, shape: 'strut', from, to, state: stateOf(1) }, last];
    }
    case 'PRR':
      return [baseRail, post(knee), middle, link(knee, tip, 1), last];
    case 'RRP':
      return [first, link(foot, knee, 0), revolute(1, knee, 0), post(knee), platformRail];
    case 'PPR':
      return [baseRail, post(knee), rail(1, knee, base.rail + base.crossing, tip, 1), last];
    case 'RPP':
      return [
        first,
        rail(1, foot, platform.rail + platform.crossing + angle, knee, 0),
        post(knee),
        platformRail,
      ];
    case 'PRP':
      return [baseRail, post(knee), middle, platformRail];
  }
}
