/* One closed cycle of a four-bar's motion, and the way between its phase and the input and mode. */
import type { Vec3 } from '../../geometry/vector';
import { lawValue } from '../../linkage/laws/law';
import { nearestTurn, withinTurn } from '../../math/angle';
import type { FourBar, Setting } from '../four-bar';
import { type JointValues, type Position, positionOf } from '../position';
import { rssrCycle, rssrModeAt, rssrParameters } from './rssr-cycle';
import type { Cycle, Start } from './types';
import { hingedCycle, hingedParameters, trammelCycle, trammelParameters } from './wave-cycles';

export type { Cycle, Start };

/** Undefined for a four-bar that cannot be assembled, or is rigid. */
export function cycleOf(fourBar: FourBar, start: Start): Cycle | undefined {
  if (fourBar.form === 'rssr') return rssrCycle(fourBar, start);
  return fourBar.form === 'double-slider' ? trammelCycle(fourBar, start) : hingedCycle(fourBar, start);
}

const inputAt = ({ home, laws }: Cycle, phase: number): number => home[0] + lawValue(laws[0], phase);

/** Angles are counted continuously from home. */
export function valuesAtPhase({ home, laws }: Cycle, phase: number): JointValues {
  const value = (joint: number): number => home[joint] + lawValue(laws[joint], phase);
  return [value(0), value(1), value(2), value(3)];
}

export function positionAtPhase(cycle: Cycle, phase: number): Position {
  const [law] = cycle.laws;
  const steady: Vec3 | undefined = law.kind === 'rssr' ? law.cycle.steady : undefined;
  return positionOf(cycle.fourBar, valuesAtPhase(cycle, phase), steady);
}

/** The mode changes where the smooth motion passes a limit or a folding, and nowhere else. */
export function settingAt(cycle: Cycle, phase: number): Setting {
  const { fourBar, home, laws } = cycle;
  const input = inputAt(cycle, phase);
  if (fourBar.form === 'rssr') return { input, mode: rssrModeAt(fourBar, valuesAtPhase(cycle, phase)) };
  const outputPin = home[2] + lawValue(laws[2], phase);
  const slides = fourBar.form === 'slider-crank' || fourBar.form === 'double-slider';
  return { input, mode: (slides ? Math.cos(outputPin) : -Math.sin(outputPin)) < 0 ? -1 : 1 };
}

/** In radians, or as a share of a slider's range: what is lost next to a limit, where half the digits go. */
const SAME_INPUT = 1e-6;

/** The phase in [0, 2π) of a configuration, or undefined if it is on another circuit or out of reach. */
export function phaseOf(cycle: Cycle, { input, mode }: Setting): number | undefined {
  const {
    fourBar,
    laws: [law],
    range,
  } = cycle;
  const { start, pace } = law.kind === 'rssr' ? law.cycle : law;
  const parameters =
    law.kind === 'rssr'
      ? rssrParameters(law.cycle, input)
      : fourBar.form === 'double-slider'
        ? trammelParameters(fourBar, input)
        : hingedParameters(law, input - (fourBar.form === 'slider-crank' ? fourBar.slant - Math.PI / 2 : 0));
  const missOf = (phase: number): number => {
    const miss = inputAt(cycle, phase) - input;
    return Math.abs(fourBar.form === 'double-slider' ? miss / range.to : nearestTurn(miss, 0));
  };
  const hasMode = (phase: number): boolean => settingAt(cycle, phase).mode === mode;
  const phases = parameters
    .map((t) => withinTurn((t - start) / pace + SAME_PHASE) - SAME_PHASE)
    .map((phase) => Math.max(0, phase))
    .filter((phase) => missOf(phase) <= SAME_INPUT);
  // At a limit or a folding the two modes are one, and rounding decides which is reported.
  return (
    phases.find(hasMode) ?? phases.find((phase) => hasMode(phase - SAME_INPUT) || hasMode(phase + SAME_INPUT))
  );
}

/** A phase this little short of a turn is home, but for rounding. */
const SAME_PHASE = 1e-9;
