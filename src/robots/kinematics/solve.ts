/* Every assembly of a robot: from its closed forms where it has them, and from the general solver where not. */
import { type Pose, poseDistance } from '../../geometry/pose';
import { norm, type Vector } from '../../math/dense/matrix';
import { evaluate, record, type Tape } from '../../math/terms/tape';
import type { Configuration, OperationMode, Robot, Sign } from '../model/robot';
import { namesOf, valuesOf } from '../model/variables';
import type { Assemblies, Assembly } from './assembly';
import { allRoots } from './general/all-roots';
import { settle } from './roots';
import { configurationAt, gaugesAt, offsetBetween, type Problem, type System, systemOf } from './system';

/** A pose on the edge of reach may round to just outside. A move of this much, in its units, brings it back. */
const INWARDS = 1e-13;

/** The assembly at or very near a configuration, with the same inputs. Undefined if there is none. */
export const assemblyOf = (robot: Robot, configuration: Configuration): Assembly | undefined =>
  settle(robot, { candidates: [configuration] }, 'direct').solutions.at(0);

/** Every assembly with these inputs, in all operation modes. */
export function directKinematics(robot: Robot, inputs: readonly number[]): Assemblies {
  if (robot.direct) return settle(robot, robot.direct(inputs), 'direct');
  const systems = robot.modes.map((_, mode) => systemOf(robot, mode));
  return solveGenerally(robot, systems, 'direct', inputs);
}

/** Every way to hold the platform at this pose of an operation mode. `platform` is passed to the robot's own solver. */
export function inverseKinematics(
  robot: Robot,
  mode: number,
  pose: readonly number[],
  platform?: Pose,
): Assemblies {
  if (robot.inverse) return settle(robot, robot.inverse(mode, pose, platform), 'inverse');
  const system = systemOf(robot, mode);
  if (!system.mode.inverse) return solveGenerally(robot, [system], 'inverse', pose);
  // Uneven parts make it unlikely that the move runs along the edge.
  const [ahead, behind] = [INWARDS, -INWARDS].map((way) =>
    pose.map((value, i) => value + way * Math.sqrt(i + 2) * system.units[i]),
  );
  const candidates = inverseTapesOf(system.mode).flatMap((tape) => {
    const rest = evaluate(tape, pose) ?? evaluate(tape, ahead) ?? evaluate(tape, behind);
    return rest ? [configurationAt(system, [...pose, ...rest])] : [];
  });
  return settle(robot, { candidates }, 'inverse');
}

const inverseTapes = new WeakMap<OperationMode, readonly Tape[]>();

/** One for each working mode. */
function inverseTapesOf(mode: OperationMode): readonly Tape[] {
  const tapes =
    inverseTapes.get(mode) ??
    mode.elbows
      .reduce<Sign[][]>(
        (all) =>
          all.flatMap((signs): Sign[][] => [
            [...signs, 1],
            [...signs, -1],
          ]),
        [[]],
      )
      .flatMap((signs) => mode.inverse?.(signs) ?? [])
      .map(({ passive, inputs }) => record([...passive, ...inputs], namesOf(mode.pose)));
  inverseTapes.set(mode, tapes);
  return tapes;
}

function solveGenerally(
  robot: Robot,
  systems: readonly System[],
  problem: Problem,
  given: Vector,
): Assemblies {
  const direct = problem === 'direct';
  const searches = systems.map((system) => {
    const { mode, variables, unknowns } = system;
    const known = new Map((direct ? robot.inputs : mode.pose).map(({ name }, i) => [name, given[i]]));
    const sought = unknowns[problem].map((column) => variables[column]);
    const { roots, undecided } = allRoots(mode.constraints, sought, known);
    const found = roots.map((root) =>
      configurationAt(system, direct ? [...root, ...given] : [...given, ...root]),
    );
    return { found, undecided };
  });
  const settled = settle(robot, { candidates: searches.flatMap(({ found }) => found) }, problem);
  const undecided = searches.find((search) => search.undecided)?.undecided;
  return undecided ? { ...settled, undecided } : settled;
}

/** The solution most like a configuration: of its operation mode if there is one, and else by the platform's pose. */
export function nearest<Solution extends Assembly>(
  robot: Robot,
  solutions: readonly Solution[],
  configuration: Configuration,
): Solution | undefined {
  const system = systemOf(robot, configuration.mode);
  const values = valuesOf(configuration);
  const platform = gaugesAt(system, values)?.platform;
  const alike = solutions.filter(({ mode }) => mode === configuration.mode);
  const rivals = alike.length > 0 ? alike : solutions;
  const distances = rivals.map((solution) =>
    alike.length > 0
      ? norm(offsetBetween(system, values, valuesOf(solution)))
      : poseDistance(solution.platform, platform ?? solution.platform, robot.size),
  );
  return rivals[distances.indexOf(Math.min(...distances))];
}
