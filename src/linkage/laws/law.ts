import { anglesRoundTurn, TURN } from '../../math/angle';
import { type RssrLaw, rssrLawAt } from './rssr-law';
import { type WaveLaw, waveLawAt } from './wave-law';

/**
 * How a four-bar's joint follows the phase of its cycle, in place of a gearing. One turn of the phase is one closed
 * cycle: a turn of a crank, two turns if it folds once on the way, or a rocker's swing there and back. At home the
 * phase is zero. See also `travelBound`.
 */
export type JointLaw = WaveLaw | RssrLaw;

/** The joint's angle or travel since home. It is smooth in the phase, also below zero and beyond a turn. */
export const lawValue = (law: JointLaw, phase: number): number =>
  law.kind === 'waves' ? waveLawAt(law, phase, 0) : rssrLawAt(law, phase, 0);

/** The derivative of `lawValue`. It is finite at limits and foldings too. */
export const lawRate = (law: JointLaw, phase: number): number =>
  law.kind === 'waves' ? waveLawAt(law, phase, 1) : rssrLawAt(law, phase, 1);

/** A joint that whips round in less than this much phase is taken to jump. */
const FINEST_STEP = 1e-9;

/** Rising phases in [0, 2π), at least `perTurn` of them, between which none of the hinges turns much further. */
export function lawPhases(hinges: readonly JointLaw[], perTurn: number): number[] {
  const widest = (1.5 * TURN) / perTurn;
  const anglesAt = (phase: number): number[] => hinges.map((law) => lawValue(law, phase));
  const phases: number[] = [];
  const fill = (from: number, before: number[], to: number, after: number[]): void => {
    if (to - from < FINEST_STEP || before.every((angle, joint) => Math.abs(after[joint] - angle) <= widest)) {
      phases.push(from);
      return;
    }
    const middle = (from + to) / 2;
    const between = anglesAt(middle);
    fill(from, before, middle, between);
    fill(middle, between, to, after);
  };
  const steps = [...anglesRoundTurn(perTurn), TURN];
  const angles = steps.map(anglesAt);
  for (let step = 0; step < perTurn; step++)
    fill(steps[step], angles[step], steps[step + 1], angles[step + 1]);
  return phases;
}
