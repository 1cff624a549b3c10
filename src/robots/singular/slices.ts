/* Loci as curves in a slice of the poses or the inputs. They need the constraints alone, and no inverse. */
import type { Vec3 } from '../../geometry/vector';
import type { Vector } from '../../math/dense/matrix';
import type { Random } from '../../math/random';
import type { Stepwise } from '../../math/stepwise';
import { polish } from '../kinematics/polish';
import { gaugesAt, randomValues, type System, systemOf } from '../kinematics/system';
import { signsOf } from '../spaces/branch';
import { pointAt } from '../spaces/section';
import { type Corner, extentOf, visibleRuns } from './clip';
import type { Scope } from './loci';
import type { Tracing } from './trace';

/** Lengths that are not pictured may stray so many times their range beyond it, which does not hold every assembly. */
const STRAY = 1;
/** A margin this far below zero is rounding. */
const SLACK = 1e-6;

const systemIn = ({ robot, section }: Scope): System => systemOf(robot, section.mode);

/** Where the section's variables begin among the mode's. */
const firstColumn = (scope: Scope): number =>
  scope.section.of === 'pose' ? 0 : systemIn(scope).unknowns.direct.length;

/** The variables that the section does not hold. */
export function freeIn(scope: Scope): number[] {
  const { axes, variables } = scope.section;
  const first = firstColumn(scope);
  return systemIn(scope).unknowns.all.filter(
    (column) => column < first || column >= first + variables.length || axes.includes(column - first),
  );
}

/** How far the variables are within their ranges. A chart's passive part has no border: beyond it the chart repeats. */
function roomAt(scope: Scope, values: Vector): number[] {
  const { variables, mode, robot } = systemIn(scope);
  return variables.flatMap((variable, i) => {
    if (variable.wraps) return [];
    const strays =
      variable.quantity === 'length' && scope.section.of === 'inputs' && mode.pose.includes(variable);
    const [from, to] = mode.pose.includes(variable) ? extentOf(variable) : variable.range;
    const share = (values[i] - from) / (to - from);
    const beyond = strays ? STRAY : 0;
    // A strut's range begins at zero, and a negative length would repeat the positive one.
    const open = scope.section.of === 'pose' && robot.inputs.includes(variable) ? STRAY : beyond;
    return [share + (from === 0 ? 0 : open), 1 - share + open];
  });
}

const placeOf = (scope: Scope, values: Vector): Vec3 =>
  pointAt(scope.section, values.slice(firstColumn(scope)));

function cornerAt(scope: Scope, values: Vector): Corner | undefined {
  const gauges = gaugesAt(systemIn(scope), values);
  if (!gauges) return undefined;
  const elbows = signsOf(scope.workingMode ?? '').map((sign, i) => sign * gauges.elbows[i]);
  return [
    ...placeOf(scope, values),
    ...roomAt(scope, values),
    ...elbows,
    ...(scope.withinLimits ? gauges.limits : []),
  ];
}

/** Whether a configuration is within the ranges, the working mode and the limits that the scope asks for. */
export const isInScope = (scope: Scope, values: Vector): boolean =>
  cornerAt(scope, values)?.every((margin, i) => i < 3 || margin >= -SLACK) ?? false;

/** What is to be seen of a curve in the mode's variables. */
export const runsOf = (scope: Scope, curve: readonly Vector[]): Vec3[][] =>
  visibleRuns(
    curve.map((values) => cornerAt(scope, values)).filter((corner) => corner !== undefined),
    scope.section.axes.map((axis) => scope.section.variables[axis]),
  );

/** Assemblies of the section, from so many random starts. */
export function* seedsIn(scope: Scope, starts: number, random: Random): Stepwise<Vector[]> {
  const [system, free, first] = [systemIn(scope), freeIn(scope), firstColumn(scope)];
  const seeds: Vector[] = [];
  for (let start = 0; start < starts; start++) {
    const values = randomValues(system.variables, random).map((value, column) =>
      free.includes(column) ? value : scope.section.through[column - first],
    );
    const found = polish(system, values, free);
    if (found) seeds.push(found.values);
    yield;
  }
  return seeds;
}

/** In steps of which about `steps` cross the picture. Curves are followed through all working modes and limits. */
export function tracingIn(scope: Scope, system: System, steps: number): Tracing {
  const first = firstColumn(scope);
  const spans = scope.section.axes.map((axis) => {
    const [from, to] = system.variables[first + axis].range;
    return (to - from) / system.units[first + axis];
  });
  const own = [...system.variables.keys()].slice(system.unknowns.all.length);
  return {
    system,
    free: [...freeIn(scope), ...own],
    stride: Math.max(...spans) / steps,
    isWanted: (values) => roomAt(scope, values).every((room) => room >= -SLACK),
  };
}

/** So many slices of a solid section, evenly along its last axis, in an order that fills it in evenly too. */
export function slicesOf(scope: Scope, count: number): Scope[] {
  const { section } = scope;
  const [from, to] = section.variables[section.axes[2]].range;
  const lowestBit = (index: number): number => (index + 1) & -(index + 1);
  return Array.from({ length: count }, (_, index) => index)
    .sort((a, b) => lowestBit(b) - lowestBit(a))
    .map((index) => {
      const through = section.through.with(section.axes[2], from + ((to - from) * (index + 0.5)) / count);
      return { ...scope, section: { ...section, axes: section.axes.slice(0, 2), through } };
    });
}
