import { movePoint, type Pose } from '../../../geometry/pose';
import { NO_ROTATION, rotate, rotationAbout } from '../../../geometry/quaternion';
import { add, advance, centroid, cross, length, subtract, unit, type Vec3 } from '../../../geometry/vector';
import type { Figure, Part } from '../../model/figure';
import type { Configuration } from '../../model/robot';
import { slidersAt } from './direct';
import { type Coordinate, type Layout, type Lock, TRAVEL } from './modes';

const ALONG: Vec3 = [0, 1, 0];
const HINGES: readonly Lock[] = ['R1', 'R2', 'R3'];
const SLIDES: readonly Lock[] = ['P1', 'P2'];

/** A parallelogram's short side, in leg lengths. The paper gives none, and the kinematics needs none. */
const WIDTH = 0.16;

/** How far the platform reaches beyond its joints, in leg lengths. They lie too close together to show how it turns. */
const RIM = 0.13;
const QUADRANTS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/** All four coordinates of a pose, the held ones too. */
export const coordinatesOf = (
  { locking, rest }: Layout,
  pose: readonly number[],
): Record<Coordinate, number> => ({
  ...rest,
  ...Object.fromEntries(locking.coordinates.map((name, i) => [name, pose[i]])),
});

export function drawMultiMode(layout: Layout, { pose, inputs }: Configuration): Figure {
  const { locking, leg, rails } = layout;
  const { x, y, z, alpha } = coordinatesOf(layout, pose);
  const quaternion = locking.turn ? rotationAbout(locking.turn.axis, alpha) : NO_ROTATION;
  const platform: Pose = { position: [x, y, z], quaternion };
  const tips = layout.tips.map((tip) => movePoint(platform, tip));
  const sliders = slidersAt(layout, inputs);
  const stateOf = (lock: Lock): 'locked' | undefined =>
    locking.locked.includes(lock) ? 'locked' : undefined;
  const [starts, ends] = [-1, 1].map((side) =>
    rails.map((rail) => advance(rail, ALONG, side * TRAVEL * leg)),
  );

  const legs = sliders.flatMap((slider, of): Part[] => {
    const normal = cross(ALONG, subtract(tips[of], slider));
    const axis: Vec3 = length(normal) > 0 ? unit(normal) : [0, 0, 1];
    const outer = advance(slider, ALONG, WIDTH * leg);
    const chain: Part[] = [
      { of, shape: 'slider', from: starts[of], to: ends[of], at: slider, state: 'driven' },
      {
        of,
        shape: 'revolute',
        at: advance(slider, ALONG, (WIDTH * leg) / 2),
        axis: ALONG,
        state: stateOf(HINGES[of]),
      },
      { of, shape: 'revolute', at: slider, axis },
      { of, shape: 'bar', through: [slider, tips[of]] },
      { of, shape: 'revolute', at: tips[of], axis },
    ];
    if (of >= SLIDES.length) return chain;
    // A locked slide keeps the far side parallel to the rail. A released one lets it turn with the platform.
    const state = stateOf(SLIDES[of]);
    const inner = advance(tips[of], state ? ALONG : rotate(quaternion, ALONG), WIDTH * leg);
    return [
      ...chain,
      { of, shape: 'bar', through: [slider, outer] },
      { of, shape: 'revolute', at: outer, axis },
      { of, shape: 'strut', from: outer, to: inner, state },
      { of, shape: 'revolute', at: inner, axis },
      { of, shape: 'bar', through: [inner, tips[of]] },
    ];
  });
  const frames = [starts, ends].map((corners): Part => ({
    of: 'base',
    shape: 'bar',
    through: [...corners, corners[0]],
  }));
  const middle = centroid([layout.tips[0], layout.tips[2]]);
  const plate = QUADRANTS.map(([right, up]) => {
    const half = subtract(layout.tips[2], middle);
    return movePoint(platform, add(middle, [right * (half[0] + RIM * leg), 0, up * (half[2] + RIM * leg)]));
  });
  return { parts: [...frames, ...legs, { of: 'platform', shape: 'plate', corners: plate }], grips: sliders };
}
