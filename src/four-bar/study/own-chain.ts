/* A four-bar cut open at the ground, as a Denavit-Hartenberg chain that ends where it starts. */

import { conjugate, type DualQuaternion, toPose } from '../../geometry/dual-quaternion';
import { rotate } from '../../geometry/quaternion';
import { ORIGIN } from '../../geometry/vector';
import { signedAngle } from '../../math/angle';
import type { FourBar, Rssr } from '../four-bar';
import type { JointValues } from '../position';
import { type DhStep, dhStep, studyPointOf } from './dh-chain';

const RIGHT = Math.PI / 2;

export function ownChain(fourBar: FourBar, values: JointValues): DhStep[] {
  return stepsOf(fourBar, values).map((step) => ({ ...step, angle: signedAngle(step.angle) }));
}

function stepsOf(fourBar: FourBar, values: JointValues): DhStep[] {
  const [input, second, third, output] = values;
  const hinges = [input + Math.PI, second, third, -output];
  switch (fourBar.form) {
    case 'planar':
      return hinges.map((angle, row) => dhStep({ angle, distance: fourBar.lengths[row] }));
    case 'spherical':
      return hinges.map((angle, row) => dhStep({ angle, twist: fourBar.twists[row] }));
    case 'rssr':
      return rssrSteps(fourBar, input, output);
    case 'slider-crank':
      return [
        dhStep({ angle: input - fourBar.slant - RIGHT, distance: fourBar.crank }),
        dhStep({ angle: second, distance: fourBar.coupler }),
        dhStep({ angle: third + RIGHT, distance: -fourBar.offset, twist: RIGHT }),
        dhStep({ offset: -output, twist: -RIGHT }),
      ];
    case 'double-slider':
      return [
        dhStep({ angle: -RIGHT, offset: input, twist: -RIGHT }),
        dhStep({ angle: second - RIGHT, distance: fourBar.coupler }),
        dhStep({ angle: third + RIGHT, twist: RIGHT }),
        dhStep({ angle: RIGHT, offset: -output, twist: -fourBar.slant }),
      ];
  }
}

const ball = (first: number, second: number): DhStep[] =>
  [first, second].map((angle) => dhStep({ angle, twist: RIGHT }));

/** Each ball is three hinges. The coupler may spin about itself, so the last hinge of the first ball is left at 0. */
function rssrSteps({ lengths, offsets, twist }: Rssr, input: number, output: number): DhStep[] {
  const first = dhStep({ angle: input, offset: offsets[0], distance: lengths[0] });
  const last = dhStep({ angle: output, offset: offsets[1], distance: lengths[3], twist });
  // The displacement that the other rows must make, for the loop to close with these.
  const rest = (...rows: DhStep[]): DualQuaternion => conjugate(studyPointOf(rows));

  const [x, y, z] = toPose(rest(dhStep({ distance: lengths[2] }), last, first))?.position ?? ORIGIN;
  const sense = lengths[1] < 0 ? -1 : 1;
  const coupler = [
    ...ball(Math.atan2(sense * y, sense * x), Math.atan2(sense * z, Math.hypot(x, y))),
    dhStep({ distance: lengths[1] }),
  ];
  const [w, i, j, k] = rest(last, first, ...coupler);
  const axis = rotate([i, j, k, w], [0, 0, 1]);
  const second = ball(Math.atan2(axis[1], axis[0]), Math.atan2(Math.hypot(axis[0], axis[1]), -axis[2]));
  const turn = rest(last, first, ...coupler, ...second);
  return [
    first,
    ...coupler,
    ...second,
    dhStep({ angle: 2 * Math.atan2(turn[3], turn[0]), distance: lengths[2] }),
    last,
  ];
}
