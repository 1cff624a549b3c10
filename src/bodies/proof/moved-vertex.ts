import type { Vec3 } from '../../geometry/vector';
import type { Chain } from './encounter';
import type { Instant, Span } from './span';

/** A vertex of a moving body, with its distance from each axis of the chain. */
export interface MovedVertex {
  readonly point: Vec3;
  readonly levers: readonly number[];
}

/** Rodrigues' formula for each joint in turn, written out because the proof spends its time here. */
// prettier-ignore
export function moveVertex(chain: Chain, home: Vec3, instant: Instant): MovedVertex {
  let x = home[0], y = home[1], z = home[2];
  const levers: number[] = [];
  for (const { joint, axis: { point, direction: d } } of chain) {
    const { cosine, sine } = instant.joints[joint];
    const rx = x - point[0], ry = y - point[1], rz = z - point[2];
    const vx = d[1] * rz - d[2] * ry, vy = d[2] * rx - d[0] * rz, vz = d[0] * ry - d[1] * rx;
    x += sine * vx + (1 - cosine) * (d[1] * vz - d[2] * vy);
    y += sine * vy + (1 - cosine) * (d[2] * vx - d[0] * vz);
    z += sine * vz + (1 - cosine) * (d[0] * vy - d[1] * vx);
    levers.push(Math.sqrt(vx * vx + vy * vy + vz * vz));
  }
  return { point: [x, y, z], levers };
}

/**
 * A bound on a vertex's distance from the point that goes evenly along its chord. Were all joints to turn evenly,
 * that would be an eighth of its largest acceleration; each joint's lag adds to it in proportion to its lever.
 */
export function straying(chain: Chain, { sweeps, lags, overshoots }: Span, { levers }: MovedVertex): number {
  // A lone joint's own angle can serve as the clock, and by that clock it lags only while it overshoots.
  const behind = chain.length > 1 ? lags : overshoots;
  let travel = 0;
  let acceleration = 0;
  let lagging = 0;
  for (let i = 0; i < chain.length; i++) {
    const { joint } = chain[i];
    // The joints nearer to the vertex can lengthen this lever by no more than they move the vertex.
    const lever = levers[i] + travel;
    acceleration += sweeps[joint] * (sweeps[joint] * lever + 2 * travel);
    lagging += behind[joint] * lever;
    travel += sweeps[joint] * lever;
  }
  return acceleration / 8 + lagging;
}
