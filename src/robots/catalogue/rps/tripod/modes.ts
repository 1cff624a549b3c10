/* The 3-RPS's two operation modes, numbered as by Jha (2016), whose quaternion (q1, q2, q3, q4) has its scalar first. */
import type { Configuration } from '../../../model/robot';
import type { Stance, Torsion } from './tripod';

export const MODES: readonly { readonly name: string; readonly torsion: Torsion; readonly part: string }[] = [
  { name: 'Mode 1, half-turned', torsion: 180, part: 'q4' },
  { name: 'Mode 2, upright', torsion: 0, part: 'q1' },
];

export const stanceIn = ({ mode, pose: [height, x, y], passive: [rest] }: Configuration): Stance => ({
  torsion: MODES[mode].torsion,
  height,
  x,
  y,
  rest,
});

export const configurationOf = (stance: Stance, inputs: readonly number[]): Configuration => ({
  mode: MODES.findIndex(({ torsion }) => torsion === stance.torsion),
  pose: [stance.height, stance.x, stance.y],
  passive: [stance.rest],
  inputs,
});
