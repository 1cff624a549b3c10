import type { Layout } from '../../geometry/layout';
import type { Line } from '../../geometry/line';
import type { Pose } from '../../geometry/pose';
import { dot, scale, unit, type Vec3 } from '../../geometry/vector';
import { TURN } from '../../math/angle';
import { normal, type Random } from '../../math/random';
import type { Complex } from '../../math/complex';
import { DIRECT } from '../gearing';
import type { TimedChain } from './timed-chain';

/** Phases whose gaps are in the ratios of the exponentials of the genes. */
export function phasesOf(genes: readonly number[]): number[] {
  let sum = 0;
  const ends = genes.map((gene) => (sum += Math.exp(gene)));
  return [0, ...ends.slice(0, -1)].map((end) => (TURN * end) / sum);
}

/** The nearest axis that is normal to the layout's plane, or goes through its centre. */
export function snapToLayout(layout: Layout, { point, direction }: Line): Line {
  if (layout.kind === 'planar')
    return { point, direction: scale(layout.normal, dot(direction, layout.normal) < 0 ? -1 : 1) };
  return { point: layout.kind === 'spherical' ? layout.centre : point, direction };
}

/** Joints near the centre at random, with the given norm roots or else i, and phases about evenly spaced. */
export function randomChain(
  targets: readonly Pose[],
  layout: Layout,
  joints: number,
  random: Random,
  roots?: readonly Complex[],
): TimedChain {
  const draw = (size: number): Vec3 => [size * normal(random), size * normal(random), size * normal(random)];
  const rotations = Array.from({ length: joints }, (_, joint) => ({
    axis: snapToLayout(layout, { point: draw(1 / 3), direction: unit(draw(1)) }),
    root: roots?.at(joint) ?? DIRECT,
  }));
  return { rotations, tool: targets[0], phases: phasesOf(targets.map(() => normal(random) / 4)) };
}
