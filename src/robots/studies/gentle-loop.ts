/* A motion for any robot: the inputs swing out of phase and come back, as widely as the branch leaves room for. */
import { TURN } from '../../math/angle';
import { identity, type Vector } from '../../math/dense/matrix';
import { follow, type Followed } from '../kinematics/follow';
import { systemOf } from '../kinematics/system';
import type { Configuration, Motion, Robot } from '../model/robot';

/** In the inputs' units: how far each leans out at the middle of the loop, and how far it swings about that. */
interface Loop {
  readonly lean: Vector;
  readonly swing: number;
}

const WIDTHS: Vector = [0.3, 0.2, 0.12, 0.06, 0.03, 0.01];
/** Next to a limit or a singularity the loop leans away from it, and swings by this share of its lean. */
const LEANING_SWING = 0.25;
/** The shares at which a loop is tried. The widest part comes first, since it fails soonest. */
const TRIALS: Vector = [8, 6, 10, 7, 9, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15].map((step) => step / 16);

export function gentleLoop(robot: Robot): Motion {
  const loops = new WeakMap<Configuration, Loop | undefined>();
  return {
    id: 'gentle-loop',
    name: 'A gentle loop',
    at(share, from) {
      if (!loops.has(from)) loops.set(from, widestLoop(robot, from));
      const loop = loops.get(from);
      return loop && along(robot, from, loop, share).configuration;
    },
  };
}

/** Each point is reached straight from the start, so the loop cannot wind round a cusp into another assembly mode. */
function along(robot: Robot, from: Configuration, { lean, swing }: Loop, share: number): Followed {
  const { units, unknowns } = systemOf(robot, from.mode);
  const out = Math.sin(Math.PI * share) ** 2;
  const inputs = from.inputs.map((input, i) => {
    const phase = TURN * (2 * share + i / Math.max(3, lean.length));
    return input + units[unknowns.direct.length + i] * out * (lean[i] + swing * Math.sin(phase));
  });
  return follow(robot, from, { kind: 'inputs', inputs });
}

function widestLoop(robot: Robot, from: Configuration): Loop | undefined {
  const level = robot.inputs.map(() => 1);
  const leans = [level, ...identity(level.length)];
  return WIDTHS.flatMap((width): Loop[] => [
    { lean: level.map(() => 0), swing: width },
    ...[width / 2, -width / 2].flatMap((way) =>
      leans.map((lean) => ({ lean: lean.map((part) => way * part), swing: (LEANING_SWING * width) / 2 })),
    ),
  ])
    .toSorted((a, b) => b.swing - a.swing)
    .find((loop) => TRIALS.every((share) => !along(robot, from, loop, share).stop));
}
