/* From a solver's candidates to assemblies: polished, checked, told apart, named and ordered. */
import { poseDistance } from '../../geometry/pose';
import { distance } from '../../geometry/vector';
import { nearestTurn } from '../../math/angle';
import { norm, type Vector } from '../../math/dense/matrix';
import type { Configuration, Robot, Roots } from '../model/robot';
import { valuesOf } from '../model/variables';
import type { Assemblies, Assembly } from './assembly';
import { liesOnContinuum, polish, ROUNDING, slackAt } from './polish';
import {
  configurationAt,
  gaugesAt,
  linearise,
  type Linearised,
  offsetBetween,
  type Problem,
  shifted,
  type System,
  systemOf,
} from './system';

/** Roots nearer than this, in the variables' units, are one. Rounding splits a double root by about as much. */
const SAME = 1e-6;
/** Rounding can scatter a root of higher order this far. */
const SCATTER = 1e-2;
/** An elbow this straight has no sign. */
export const STRAIGHT = 1e-7;
/** A margin this far below zero is rounding, and breaks no limit. */
export const AT_LIMIT = 1e-10;

const CONTINUUM: Readonly<Record<Problem, string>> = {
  direct: 'The robot can move while every actuator is locked.',
  inverse: 'The legs can move while the platform stands still.',
};

interface Root {
  readonly system: System;
  readonly point: Linearised;
  readonly values: Vector;
  readonly assembly: Assembly;
  readonly multiple: boolean;
}

export function settle(robot: Robot, { candidates, selfMotion }: Roots, problem: Problem): Assemblies {
  const roots: Root[] = [];
  for (const candidate of candidates) {
    const root = rootNear(systemOf(robot, candidate.mode), candidate, problem);
    if (root && !roots.some((other) => areTwins(root, other))) roots.push(root);
  }
  const solutions = roots.toSorted(inOrder).map(({ system, point, assembly, multiple }): Assembly => {
    if (!multiple) return assembly;
    const moves = selfMotion !== undefined || liesOnContinuum(system, point, system.unknowns[problem]);
    return { ...assembly, degenerate: moves ? 'self-motion' : 'double root' };
  });
  // A robot's own inverse may vary the pose variables too, so the samples of its continuum can be simple roots.
  const declared = problem === 'inverse' && selfMotion !== undefined && solutions.length > 0;
  const moves = declared || solutions.some(({ degenerate }) => degenerate === 'self-motion');
  return moves ? { solutions, selfMotion: selfMotion ?? CONTINUUM[problem] } : { solutions };
}

function rootNear(system: System, candidate: Configuration, problem: Problem): Root | undefined {
  const free = system.unknowns[problem];
  const point = polish(system, valuesOf(candidate), free);
  const assembly = point && labelled(system, tidied(system, point.values, free));
  return (
    assembly && {
      system,
      point,
      values: valuesOf(assembly),
      assembly,
      multiple: slackAt(point, free).length > 0,
    }
  );
}

/** In the mode's canonical form, with those of the `free` angles that have left their range brought back. */
export function tidied(system: System, values: Vector, free: readonly number[]): Configuration {
  const { canonical } = system.mode;
  const chosen = canonical ? valuesOf(canonical(configurationAt(system, values))) : values.slice();
  for (const column of free) {
    const { wraps, range } = system.variables[column];
    if (wraps && (chosen[column] < range[0] || chosen[column] > range[1]))
      chosen[column] = nearestTurn(chosen[column], (range[0] + range[1]) / 2);
  }
  return configurationAt(system, chosen);
}

function labelled(system: System, configuration: Configuration): Assembly | undefined {
  const gauges = gaugesAt(system, valuesOf(configuration));
  if (!gauges) return undefined;
  const { mode, pose, passive, inputs } = configuration;
  return {
    mode,
    pose,
    passive,
    inputs,
    platform: gauges.platform,
    workingMode: gauges.elbows
      .map((elbow) => (elbow > STRAIGHT ? '+' : elbow < -STRAIGHT ? '-' : '0'))
      .join(''),
    beyond: system.mode.limits.filter((_, i) => gauges.limits[i] < -AT_LIMIT).map(({ name }) => name),
  };
}

function areTwins(a: Root, b: Root): boolean {
  const { system } = a;
  const { size } = system.robot;
  const multiple = a.multiple && b.multiple;
  const reach = multiple ? SCATTER : SAME;
  // Nearly every pair ends here, which matters when there are hundreds of roots.
  for (let axis = 0; axis < 3; axis++)
    if (Math.abs(a.assembly.platform.position[axis] - b.assembly.platform.position[axis]) > reach * size)
      return false;
  if (system === b.system) {
    const offset = offsetBetween(system, a.values, b.values);
    if (norm(offset) <= SAME) return true;
    if (multiple && norm(offset) <= SCATTER) {
      const between = linearise(system, shifted(system, a.values, offset, 1 / 2));
      if (between && between.error <= 10 * Math.max(ROUNDING, a.point.error, b.point.error)) return true;
    }
    if (!system.mode.canonical) return false;
  } else if (!atJunction(a) || !atJunction(b)) return false;
  return lookAlike(system.robot, a.assembly, b.assembly);
}

const atJunction = ({ system, values }: Root): boolean =>
  Math.abs(gaugesAt(system, values)?.junction ?? 1) <= SAME;

/** Two charts give one configuration different values, as do q and -q at a half turn. So the machines are compared. */
function lookAlike(robot: Robot, a: Assembly, b: Assembly): boolean {
  const near = SAME * robot.size;
  if (a.workingMode !== b.workingMode || poseDistance(a.platform, b.platform, robot.size) > near)
    return false;
  if (a.inputs.some((input, i) => Math.abs(input - b.inputs[i]) > Math.max(SAME, near))) return false;
  const { grips } = robot.draw(b);
  return robot.draw(a).grips.every((grip, i) => distance(grip, grips[i]) <= near);
}

/** By operation mode, working mode and then values, largest first. Differences of rounding do not count. */
function inOrder(a: Root, b: Root): number {
  if (a.system !== b.system) return a.system.index - b.system.index;
  if (a.assembly.workingMode !== b.assembly.workingMode)
    return a.assembly.workingMode < b.assembly.workingMode ? -1 : 1;
  const first = a.values.findIndex((value, i) => Math.abs(value - b.values[i]) > SAME * a.system.units[i]);
  return first < 0 ? 0 : b.values[first] - a.values[first];
}
