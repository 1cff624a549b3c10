/* A robot's workspace and joint space as regions, each by the strongest method that the robot allows. */
import { determinantTerm } from '../../../math/intervals/determinant';
import { jacobian } from '../../../math/terms/differentiate';
import { negate, substitute, type Term } from '../../../math/terms/term';
import type { Assemblies } from '../../kinematics/assembly';
import { directKinematics, inverseKinematics } from '../../kinematics/solve';
import type { OperationMode, Robot, Variable } from '../../model/robot';
import { namesOf, variablesOf } from '../../model/variables';
import { branchOf, detAOf, signsOf, workingModesOf } from '../../spaces/branch';
import { type Section, valuesAt } from '../../spaces/section';
import { type Region, sliced } from '../regions/region';
import { domainOf, regionWhere } from './conditions';
import { judgeByCriticalValues, type Sheet } from './critical';

/** Which solutions count. */
export interface Counted {
  readonly withinLimits: boolean;
  /** Without it, all. */
  readonly workingMode?: string;
}

/** The general solver's cost, and a closed form's for each solution, which is polished and checked. */
const COST = { general: 1500, solution: 50, most: 12_000 };

const marginsOf = ({ limits }: OperationMode, withinLimits: boolean): Term[] =>
  withinLimits ? limits.map(({ margin }) => margin) : [];

/** Over all the pose variables of an operation mode, by the number of inverse solutions. */
export function poseRegion(robot: Robot, index: number, counted: Counted): Region {
  const mode = robot.modes[index];
  const { inverse, pose } = mode;
  if (!inverse) {
    const countAt = (values: readonly number[]): number =>
      inverseCount(inverseKinematics(robot, index, values), counted);
    return {
      axes: pose,
      countAt,
      pointCost: robot.inverse ? COST.solution * 2 ** mode.elbows.length : COST.general,
    };
  }
  const names = namesOf([...mode.passive, ...robot.inputs]);
  const ways = (counted.workingMode === undefined ? workingModesOf(mode) : [counted.workingMode]).map(
    (each) => {
      // Not by `branchOf`, whose determinant would hold up the first picture.
      const { passive, inputs } = inverse(signsOf(each));
      const solved = [...passive, ...inputs];
      const margins = substitute(
        marginsOf(mode, counted.withinLimits),
        new Map(names.map((name, i) => [name, solved[i]])),
      );
      return [...domainOf(solved), ...margins];
    },
  );
  return regionWhere(pose, ways);
}

const inverseCount = ({ solutions }: Assemblies, { withinLimits, workingMode }: Counted): number =>
  solutions.filter(
    (each) =>
      !(withinLimits && each.beyond.length > 0) && each.workingMode === (workingMode ?? each.workingMode),
  ).length;

const isSure = ({ undecided, selfMotion, solutions }: Assemblies): boolean =>
  !undecided && !selfMotion && solutions.every(({ degenerate }) => !degenerate);

/** A mode without closed forms, in all its variables. */
function implicitSheet(
  robot: Robot,
  mode: OperationMode,
  of: Section['of'],
  margins: readonly Term[],
): Sheet {
  const others = namesOf([...mode.passive, ...robot.inputs]);
  return {
    variables: variablesOf(robot, mode),
    equations: mode.constraints,
    images: namesOf(of === 'pose' ? mode.pose : robot.inputs),
    determinant: of === 'pose' ? determinantTerm(jacobian(mode.constraints, others)) : detAOf(mode),
    margins,
  };
}

export function workspaceOf(robot: Robot, section: Section, counted: Counted): Region {
  const mode = robot.modes[section.mode];
  const region = sliced(poseRegion(robot, section.mode, counted), section);
  // A robot's own solver may leave out roots of the equations, so their critical values do not bound its count.
  if (mode.inverse || robot.inverse) return region;
  const elbows = signsOf(counted.workingMode ?? '').map((sign, i) =>
    sign > 0 ? mode.elbows[i] : negate(mode.elbows[i]),
  );
  const sheet = implicitSheet(robot, mode, 'pose', [...marginsOf(mode, counted.withinLimits), ...elbows]);
  function solve(point: readonly number[]): number | undefined {
    const found = inverseKinematics(robot, section.mode, valuesAt(section, point));
    return isSure(found) ? inverseCount(found, counted) : undefined;
  }
  return {
    ...region,
    judgeOn: (grid, budget) => judgeByCriticalValues([sheet], section, grid, budget, solve),
  };
}

/** Closed-form assemblies can lie beyond the pose's ranges, so lengths are followed this share further to each side. */
const BEYOND = 1 / 2;

function widened(variable: Variable): Variable {
  const [from, to] = variable.range;
  const more = variable.wraps ? 0 : (variable.quantity === 'length' ? BEYOND : BEYOND / 16) * (to - from);
  return { ...variable, range: [from - more, to + more] };
}

function directSheets(robot: Robot, mode: OperationMode, withinLimits: boolean): Sheet[] {
  if (!mode.inverse) return [implicitSheet(robot, mode, 'inputs', marginsOf(mode, withinLimits))];
  return workingModesOf(mode)
    .flatMap((each) => branchOf(robot, mode, each) ?? [])
    .map(({ inputs, detA, margins }) => ({
      variables: mode.pose.map(widened),
      equations: [],
      images: inputs,
      determinant: detA,
      margins: withinLimits ? margins : [],
    }));
}

/** By the number of direct solutions in these operation modes. */
export function jointSpaceOf(
  robot: Robot,
  section: Section,
  modes: readonly number[],
  withinLimits: boolean,
): Region {
  const discriminant = robot.discriminant?.();
  if (discriminant) {
    const conditions = [...marginsOf(robot.modes[0], withinLimits), discriminant.term];
    return sliced(regionWhere(section.variables, [conditions], discriminant.count), section);
  }
  const reaches = robot.modes.map(({ pose }) => pose.map(widened));
  const countOf = ({ solutions }: Assemblies): number =>
    solutions.filter(
      ({ mode, pose, beyond }) =>
        modes.includes(mode) &&
        !(withinLimits && beyond.length > 0) &&
        reaches[mode].every(({ wraps, range }, i) => wraps || (pose[i] >= range[0] && pose[i] <= range[1])),
    ).length;
  const solveAt = (point: readonly number[]): Assemblies => directKinematics(robot, valuesAt(section, point));
  function solve(point: readonly number[]): number | undefined {
    const found = solveAt(point);
    return isSure(found) ? countOf(found) : undefined;
  }
  const provable = robot.modes.every(({ inverse }) => Boolean(inverse) === Boolean(robot.direct));
  let sheets: Sheet[] | undefined;
  return {
    axes: section.axes.map((axis) => section.variables[axis]),
    countAt: (point) => countOf(solveAt(point)),
    pointCost: directCost(robot),
    judgeOn: provable
      ? (grid, budget) => {
          sheets ??= modes.flatMap((mode) => directSheets(robot, robot.modes[mode], withinLimits));
          return judgeByCriticalValues(sheets, section, grid, budget, solve);
        }
      : undefined,
  };
}

/** Going by the number of solutions at home. */
function directCost(robot: Robot): number {
  if (!robot.direct) return COST.general;
  const home = inverseKinematics(robot, robot.home.mode ?? 0, robot.home.pose).solutions.at(0);
  const solutions = home ? directKinematics(robot, home.inputs).solutions.length : 0;
  return Math.min(COST.most, COST.solution * Math.max(2, solutions));
}
