/* One working mode of one operation mode. On it the pose decides all else, so every question is one about the pose. */
import { determinantTerm } from '../../math/intervals/determinant';
import { jacobian } from '../../math/terms/differentiate';
import { substitute, type Term } from '../../math/terms/term';
import type { OperationMode, Robot, Sign } from '../model/robot';
import { namesOf } from '../model/variables';

/** Its terms are in the pose variables alone, and have no value where the pose is out of reach. */
export interface Branch {
  readonly workingMode: string;
  readonly passive: readonly Term[];
  readonly inputs: readonly Term[];
  readonly detA: Term;
  readonly elbows: readonly Term[];
  /** One for each of the mode's limits. */
  readonly margins: readonly Term[];
  readonly junction: Term;
  /** Any term of the mode's variables, on this branch. */
  readonly restrict: (terms: readonly Term[]) => Term[];
}

/** Such as "++-". A mode with no elbows has the one working mode "". */
export const workingModesOf = ({ elbows }: OperationMode): string[] =>
  elbows.reduce<string[]>((modes) => modes.flatMap((mode) => [`${mode}+`, `${mode}-`]), ['']);

export const signsOf = (workingMode: string): Sign[] =>
  Array.from(workingMode, (sign) => (sign === '-' ? -1 : 1));

/** In all the mode's variables. It is zero at the parallel singularities. */
export const detAOf = ({ constraints, pose, passive }: OperationMode): Term =>
  determinantTerm(jacobian(constraints, namesOf([...pose, ...passive])));

/** Undefined for a mode without a closed-form inverse. */
export function branchOf(robot: Robot, mode: OperationMode, workingMode: string): Branch | undefined {
  const inverse = mode.inverse?.(signsOf(workingMode));
  if (!inverse) return undefined;
  const solved = [...inverse.passive, ...inverse.inputs];
  const replacements = new Map(
    namesOf([...mode.passive, ...robot.inputs]).map((name, i) => [name, solved[i]]),
  );
  const restrict = (terms: readonly Term[]): Term[] => substitute(terms, replacements);
  const [detA, junction] = restrict([detAOf(mode), mode.junction ?? 1]);
  const margins = restrict(mode.limits.map(({ margin }) => margin));
  return { workingMode, ...inverse, detA, junction, elbows: restrict(mode.elbows), margins, restrict };
}
