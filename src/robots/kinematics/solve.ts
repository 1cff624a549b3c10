/* PLACEHOLDER: no polish, check, merge or general solver yet. The signatures stay. */
import { evaluate, record } from '../../math/terms/tape';
import type { Configuration, Robot, Sign } from '../model/robot';
import { namesOf, valuesOf, variablesOf } from '../model/variables';
import type { Assemblies, Assembly } from './assembly';

export function assemblyOf(robot: Robot, configuration: Configuration): Assembly | undefined {
  const mode = robot.modes[configuration.mode];
  const terms = [...mode.platform.position, ...mode.platform.quaternion, ...mode.elbows];
  const v = evaluate(record(terms, namesOf(variablesOf(robot, mode))), valuesOf(configuration));
  return (
    v && {
      ...configuration,
      platform: { position: [v[0], v[1], v[2]], quaternion: [v[3], v[4], v[5], v[6]] },
      workingMode: v
        .slice(7)
        .map((elbow) => (elbow > 0 ? '+' : '-'))
        .join(''),
      beyond: [],
    }
  );
}

export function directKinematics(robot: Robot, inputs: readonly number[]): Assemblies {
  const { candidates = [], selfMotion } = robot.direct?.(inputs) ?? {};
  return { solutions: candidates.flatMap((each) => assemblyOf(robot, each) ?? []), selfMotion };
}

/** Every way to hold the platform at this pose of an operation mode. */
export function inverseKinematics(robot: Robot, mode: number, pose: readonly number[]): Assemblies {
  const own = robot.modes[mode];
  const candidates =
    robot.inverse?.(mode, pose).candidates ??
    Array.from({ length: 2 ** own.elbows.length }, (_, bits) =>
      own.elbows.map((__, leg): Sign => ((bits >> leg) & 1 ? -1 : 1)),
    ).flatMap((signs) => {
      const terms = own.inverse?.(signs);
      const v = terms && evaluate(record([...terms.passive, ...terms.inputs], namesOf(own.pose)), pose);
      return v
        ? [{ mode, pose, passive: v.slice(0, own.passive.length), inputs: v.slice(own.passive.length) }]
        : [];
    });
  return { solutions: candidates.flatMap((each) => assemblyOf(robot, each) ?? []) };
}
