/* Poses of known four-bars, by plain trigonometry, for the tests and the benchmark. */
import { TURN } from '../../math/angle';
import type { Random } from '../../math/random';
import type { Pair } from './pair';
import {
  apart,
  heading,
  intoBody,
  intoWorld,
  minus,
  type PlanarPose,
  type Point,
  scaled,
  towards,
} from './plane';

export interface Sample {
  readonly poses: readonly PlanarPose[];
  readonly pair: Pair;
}

/** The coupler's frame, at the input's hinge, of a four-bar in its own frame. */
export function couplerPose(lengths: readonly number[], angle: number, mode: number = 1): PlanarPose {
  const [input, coupler, output, ground] = lengths;
  const position = scaled(towards(angle), input);
  const diagonal = apart(position, [ground, 0]);
  const opening = Math.acos((coupler ** 2 + diagonal ** 2 - output ** 2) / (2 * coupler * diagonal));
  return { position, angle: heading(minus([ground, 0], position)) + mode * opening };
}

/** A crank-rocker or a slider-crank of about size 3, anywhere, with poses in order round its crank's turn. */
export function randomSample(random: Random, count: number, output: 'RR' | 'PR'): Sample {
  const within = (low: number, high: number): number => low + (high - low) * random();
  const anyPose = (): PlanarPose => ({ position: [within(-3, 3), within(-3, 3)], angle: within(0, TURN) });
  const [world, tool] = [anyPose(), anyPose()];
  const [crank, coupler, rocker, ground] = [
    within(0.5, 1),
    within(2.5, 3.5),
    within(2.5, 3.5),
    within(2.5, 3.5),
  ];
  const [offset, start, step] = [within(-1, 1), within(0, TURN), (within(0.4, 1) * TURN) / count];
  const sense = random() < 0.5 ? 1 : -1;
  const poses = Array.from({ length: count }, (_, k): PlanarPose => {
    const angle = start + sense * step * (k + within(0, 0.6));
    const hinge = scaled(towards(angle), crank);
    const own =
      output === 'RR'
        ? couplerPose([crank, coupler, rocker, ground], angle)
        : { position: hinge, angle: Math.asin((offset - hinge[1]) / coupler) };
    return {
      position: intoWorld(world, intoWorld(own, tool.position)),
      angle: world.angle + own.angle + tool.angle,
    };
  });
  const moving: Point = intoBody(tool, [coupler, 0]);
  return {
    poses,
    pair: [
      { type: 'RR', fixed: world.position, moving: intoBody(tool, [0, 0]), radius: crank },
      output === 'RR'
        ? { type: 'RR', fixed: intoWorld(world, [ground, 0]), moving, radius: rocker }
        : { type: 'PR', moving, line: { point: intoWorld(world, [0, offset]), angle: world.angle } },
    ],
  };
}
