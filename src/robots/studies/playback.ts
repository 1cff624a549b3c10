/* A report's playback as a motion of the timeline. */
import { norm } from '../../math/dense/matrix';
import { assemblyOf } from '../kinematics/solve';
import { configurationAt, offsetBetween, shifted, systemOf } from '../kinematics/system';
import type { Configuration, Motion, Robot } from '../model/robot';
import type { Playback } from '../model/study';
import { valuesOf } from '../model/variables';

export const PLAYBACK = 'playback';

/** In robot sizes and radians. Neighbours further apart lie either side of a jump, which is not smoothed over. */
const LONGEST_STEP = 0.5;

/** The parameter's first and last values. */
export function spanOf({ along }: Playback): readonly [first: number, last: number] {
  const values = along.values.filter((value) => value !== null);
  return [values.at(0) ?? 0, values.at(-1) ?? 0];
}

/** It passes evenly through the parameter, however the configurations are spaced. */
export function playbackMotion(robot: Robot, playback: Playback, name: string): Motion {
  const [first, last] = spanOf(playback);
  const keys = playback.configurations.flatMap((configuration, index) => {
    const value = playback.along.values.at(index) ?? undefined;
    return value === undefined ? [] : { share: (value - first) / (last - first || 1), configuration };
  });
  function at(share: number): Configuration | undefined {
    const next = keys.findIndex((key) => key.share > share);
    if (next <= 0) return keys.at(next)?.configuration;
    const [from, to] = [keys[next - 1], keys[next]];
    return blend(robot, from.configuration, to.configuration, (share - from.share) / (to.share - from.share));
  }
  return { id: PLAYBACK, name, at };
}

function blend(robot: Robot, from: Configuration, to: Configuration, share: number): Configuration {
  const nearer = share < 0.5 ? from : to;
  if (from.mode !== to.mode) return nearer;
  const system = systemOf(robot, from.mode);
  const step = offsetBetween(system, valuesOf(from), valuesOf(to));
  if (norm(step) > LONGEST_STEP) return nearer;
  return assemblyOf(robot, configurationAt(system, shifted(system, valuesOf(from), step, share))) ?? nearer;
}
