/*
 * A hinge and a ball joint in series. With the hinge held, the Study points of the chain's end fill a 3-space,
 * which four hyperplanes cut out (Rotzoll, Regan, Husty and Hayes, "Kinematic geometry of spatial RSSR mechanisms").
 */

import { conjugate, type DualQuaternion, dualQuaternionOf, times } from '../../geometry/dual-quaternion';
import type { Rssr } from '../four-bar';
import { dhStep, studyPointOf } from './dh-chain';

export interface RsChain {
  /** From the fixed frame to the hinge's axis, about and along x. */
  readonly baseTwist: number;
  readonly baseDistance: number;
  /** The hinge's row, which leads to the ball's centre. */
  readonly angle: number;
  readonly offset: number;
  readonly arm: number;
  /** From the ball to the chain's end, along the end's own x. */
  readonly reach: number;
}

const PARTS = [0, 1, 2, 3];

const rotationOf = ([w, x, y, z]: DualQuaternion): DualQuaternion => [w, x, y, z, 0, 0, 0, 0];

/**
 * The weights of x0 … y3 in four linear forms that vanish however the ball turns. This is linear implicitisation:
 * the end's Study point is linear in the ball's quaternion, so four turns span the space. Those that bring the end's
 * rotation to 1, i, j and k give it in echelon form, and its null space can be read off, one y in each form.
 */
export function constraintHyperplanes(chain: RsChain): DualQuaternion[] {
  const toBall = studyPointOf([
    dhStep({ twist: chain.baseTwist, distance: chain.baseDistance }),
    dhStep({ angle: chain.angle, offset: chain.offset, distance: chain.arm }),
  ]);
  const beyond = studyPointOf([dhStep({ distance: chain.reach })]);
  const spanning = PARTS.map((unit) => {
    const turn = times(
      conjugate(rotationOf(toBall)),
      dualQuaternionOf((part) => Number(part === unit)),
    );
    return times(times(toBall, turn), beyond);
  });
  return PARTS.map((form) =>
    dualQuaternionOf((part) => (part < 4 ? -spanning[part][4 + form] : Number(part === 4 + form))),
  );
}

/** An RSSR cut at the coupler's far end. Both halves end in one frame there, so their 3-spaces meet. */
export function halvesOf(
  { lengths, offsets, twist }: Rssr,
  input: number,
  output: number,
): Record<'input' | 'output', RsChain> {
  return {
    input: {
      baseTwist: 0,
      baseDistance: 0,
      angle: input,
      offset: offsets[0],
      arm: lengths[0],
      reach: lengths[1],
    },
    output: {
      baseTwist: -twist,
      baseDistance: -lengths[3],
      angle: -output,
      offset: -offsets[1],
      arm: -lengths[2],
      reach: 0,
    },
  };
}
