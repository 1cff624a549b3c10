/* The sheet of a working mode without a closed-form inverse. Newton's method follows it, and samples judge the joins. */
import { nearestTurn } from '../../../math/angle';
import { norm } from '../../../math/dense/matrix';
import { determinantTerm } from '../../../math/intervals/determinant';
import { jacobian } from '../../../math/terms/differentiate';
import { evaluate, record } from '../../../math/terms/tape';
import { product, square } from '../../../math/terms/term';
import { polish } from '../../kinematics/polish';
import { inverseKinematics } from '../../kinematics/solve';
import { configurationAt, offsetBetween, systemOf } from '../../kinematics/system';
import type { Configuration } from '../../model/robot';
import { namesOf, valuesOf } from '../../model/variables';
import { detAOf, signsOf } from '../../spaces/branch';
import { type Footing, footingOf, type Sheet, signAt, type Survey } from './sheet';

/** How often a way may be halved before it is given up. */
const MOST_HALVINGS = 5;
/** A piece is smooth if its middle strays from the mean of its ends by less than this share of what would matter. */
const BEND = 0.25;
/** Configurations nearer than this, in the variables' units, are one. */
const SAME = 1e-6;

export function followedSheet({ robot, section, workingMode, limited, present }: Survey): Sheet {
  const system = systemOf(robot, section.mode);
  const { mode, variables, unknowns } = system;
  const names = namesOf(variables);
  const signs = signsOf(workingMode);
  // Without elbows, the sign of det B is all that tells the present sheet from its neighbours.
  const detB = determinantTerm(jacobian(mode.constraints, names.slice(mode.pose.length)));
  const [presentDetB = 1] = (present && evaluate(record([detB], names), valuesOf(present))) ?? [];
  const walls = [
    ...(signs.length > 0
      ? mode.elbows.map((elbow, i) => product(signs[i], elbow))
      : [product(Math.sign(presentDetB), detB)]),
    square(mode.junction ?? 1),
    ...(limited ? mode.limits.map(({ margin }) => margin) : []),
  ];
  const tape = record([detAOf(mode), ...walls], names);

  function standing(configuration: Configuration): Footing | undefined {
    const values = evaluate(tape, valuesOf(configuration));
    return values && footingOf(configuration, values[0], values.slice(1));
  }

  function at(pose: readonly number[], near?: Configuration): Footing | undefined {
    if (!near)
      return inverseKinematics(robot, section.mode, pose)
        .solutions.flatMap((solution) => standing(solution) ?? [])
        .at(0);
    const point = polish(system, valuesOf({ ...near, pose }), unknowns.inverse);
    return point && standing(configurationAt(system, point.values));
  }

  const apart = (a: Configuration, b: Configuration): number =>
    norm(offsetBetween(system, valuesOf(a), valuesOf(b)));

  function joins(from: Footing, to: Footing, halvings = 0): boolean {
    if (signAt(from) !== signAt(to)) return false;
    const ends = valuesOf(to);
    const mean = configurationAt(
      system,
      valuesOf(from).map(
        (start, i) => (start + (variables[i].wraps ? nearestTurn(ends[i], start) : ends[i])) / 2,
      ),
    );
    const middle = at(mean.pose, mean);
    if (!middle) return false;
    const least = Math.min(Math.abs(from.detA), Math.abs(to.detA));
    const smooth =
      Math.abs(middle.detA - (from.detA + to.detA) / 2) < BEND * least &&
      apart(middle, mean) <= BEND * apart(from, to) + SAME;
    if (smooth || halvings === MOST_HALVINGS) return smooth;
    return joins(from, middle, halvings + 1) && joins(middle, to, halvings + 1);
  }

  return { at, joins };
}
