/* A sheet is one working mode, seen as a surface over the poses. Its walls are the terms that vanish where an aspect ends. */
import type { Box } from '../../../math/intervals/box';
import type { Configuration, Robot, Sign } from '../../model/robot';
import type { Section } from '../../spaces/section';

export interface Survey {
  readonly robot: Robot;
  /** Of the poses. */
  readonly section: Section;
  readonly workingMode: string;
  /** Whether the joint limits are walls too. */
  readonly limited: boolean;
  /** The configuration on screen, from which a sheet without a closed form is followed. */
  readonly present?: Configuration;
}

/** A regular configuration of the sheet. */
export interface Footing extends Configuration {
  readonly detA: number;
  /** The logarithm of the product of the walls' sizes. It falls without bound towards each of them. */
  readonly clearance: number;
}

export interface Sheet {
  /** Undefined out of reach and on a wall. `near` is a neighbour to continue from. */
  at(pose: readonly number[], near?: Configuration): Footing | undefined;
  /** Whether the straight way between two poses, the short way round, meets no wall. */
  joins(from: Footing, to: Footing): boolean;
  /** False if bounds prove that det A has this sign nowhere in a box of poses. A sheet that has it proves its joins too. */
  readonly mayHold?: (box: Box, sign: Sign) => boolean;
}

export const signAt = ({ detA }: Footing): Sign => (detA < 0 ? -1 : 1);

/** `walls` must all be positive. */
export function footingOf(
  { mode, pose, passive, inputs }: Configuration,
  detA: number,
  walls: readonly number[],
): Footing | undefined {
  let clearance = Math.log(Math.abs(detA));
  for (const wall of walls) clearance += Math.log(wall);
  return Number.isFinite(clearance) ? { mode, pose, passive, inputs, detA, clearance } : undefined;
}

/** Plain, for a report. */
export const configurationOn = ({ mode, pose, passive, inputs }: Configuration): Configuration => ({
  mode,
  pose,
  passive,
  inputs,
});
