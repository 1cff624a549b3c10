/* Drive angles that lie close together where much happens. */
import { TURN } from '../../math/angle';
import type { Linkage } from '../linkage';
import { jointValue, wayToTool } from '../place';

export interface Sample {
  readonly angle: number;
}

/** Samples are never closer than this: a few thousand roundings of an angle. */
export const NARROWEST_STEP = 1e-11;

/** The most by which the joints that carry the tool turn, all together, between two of `toolAngles`. */
const CHAIN_STEP = TURN / 4;
const LEAST_STEPS = 16;

/** `steps` even steps, with both ends. */
export function evenSteps(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) =>
    step === steps ? to : from + ((to - from) * step) / steps,
  );
}

/** Samples at rising `angles`, and at the middle of each step for as long as it is not fine enough. */
export function subdivide<Seen extends Sample>(
  angles: readonly number[],
  look: (angle: number) => Seen,
  isFine: (start: Seen, end: Seen) => boolean,
): Seen[] {
  const samples = [look(angles[0])];
  function reach(start: Seen, end: Seen): void {
    if (end.angle - start.angle < NARROWEST_STEP || isFine(start, end)) return void samples.push(end);
    const middle = look((start.angle + end.angle) / 2);
    reach(start, middle);
    reach(middle, end);
  }
  for (const angle of angles.slice(1)) reach(samples[samples.length - 1], look(angle));
  return samples;
}

/** Rising angles between which the tool can hide no swing, however long its chain and however its joints whip. */
export function toolAngles(linkage: Linkage, from: number = 0, to: number = TURN): number[] {
  const hinges = wayToTool(linkage)
    .map(({ joint }) => linkage.joints[joint])
    .filter(({ slides }) => !slides);
  return subdivide(
    evenSteps(from, to, LEAST_STEPS),
    (angle) => ({ angle, turns: hinges.map((hinge) => jointValue(hinge, angle)) }),
    (start, end) =>
      end.turns.reduce((sum, turn, hinge) => sum + Math.abs(turn - start.turns[hinge]), 0) <= CHAIN_STEP,
  ).map(({ angle }) => angle);
}
