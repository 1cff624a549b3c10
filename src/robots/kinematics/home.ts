/* Where a robot starts. Changed dimensions can put its own `home` out of reach, beyond a limit or on a singularity. */
import { seededRandom } from '../../math/random';
import type { Robot } from '../model/robot';
import { valuesOf } from '../model/variables';
import type { Assembly } from './assembly';
import { conditionOf, leastMargin, SINGULAR } from './condition';
import { polish } from './polish';
import { tidied } from './roots';
import { assemblyOf, inverseKinematics } from './solve';
import { randomValues, systemOf } from './system';

/** A margin that leaves room to move. */
const ROOMY = 2 * SINGULAR;
/** The search keeps the best of so many starts, and goes on up to the larger number while it has nothing sound. */
const [FEWEST_STARTS, MOST_STARTS] = [200, 800];
/** Starts lie these shares of the way from the robot's own home to a random point, in turn. */
const SPREADS = [0.1, 0.2, 0.4, 1];
/** What counts against a configuration. Each outweighs all after it, and the margin, which is at most 1, comes last. */
const FAULTS = { singular: 16, beyond: 8, cramped: 4, otherWorkingMode: 2 } as const;

interface Rated {
  readonly assembly: Assembly;
  readonly faults: number;
  readonly margin: number;
}

/**
 * The robot's own home if that is regular and within the limits, and else the best configuration that a seeded search
 * finds. Undefined if it finds no way to assemble the robot.
 */
export function homeOf(
  robot: Robot,
  workingMode: string | undefined = robot.home.workingMode,
): Assembly | undefined {
  const { mode = 0, pose } = robot.home;
  function rate(assembly: Assembly): Rated {
    const margin = leastMargin(conditionOf(robot, assembly).margins);
    const faults =
      (margin < SINGULAR ? FAULTS.singular : 0) +
      (assembly.beyond.length > 0 ? FAULTS.beyond : 0) +
      (margin < ROOMY ? FAULTS.cramped : 0) +
      (workingMode && assembly.workingMode !== workingMode ? FAULTS.otherWorkingMode : 0);
    return { assembly, faults, margin };
  }

  const own = inverseKinematics(robot, mode, pose).solutions.map(rate);
  let best = own.toSorted((a, b) => a.faults - b.faults).at(0);
  if (best?.faults === 0) return best.assembly;

  const system = systemOf(robot, mode);
  const { all } = system.unknowns;
  const anchor = best ? valuesOf(best.assembly) : pose;
  const random = seededRandom(1);
  for (let start = 0; start < (best?.faults === 0 ? FEWEST_STARTS : MOST_STARTS); start++) {
    const spread = SPREADS[start % SPREADS.length];
    const values = randomValues(system.variables, random).map((value, i) =>
      i < anchor.length ? anchor[i] + spread * (value - anchor[i]) : value,
    );
    const point = polish(system, values, all);
    const assembly = point && assemblyOf(robot, tidied(system, point.values, all));
    const rated = assembly && rate(assembly);
    if (rated && (!best || rated.faults - rated.margin < best.faults - best.margin)) best = rated;
  }
  return best?.assembly;
}
