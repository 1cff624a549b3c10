/* The sheet of a working mode with a closed-form inverse. Interval bounds prove every join. */
import { nearestTurn, TURN } from '../../../math/angle';
import type { Box } from '../../../math/intervals/box';
import { MeanValueForm } from '../../../math/intervals/mean-value';
import { evaluate, record } from '../../../math/terms/tape';
import { minus, product, square, substitute, sum, type Term } from '../../../math/terms/term';
import type { Sign, Variable } from '../../model/robot';
import { namesOf } from '../../model/variables';
import { type Branch, signsOf } from '../../spaces/branch';
import { type Footing, footingOf, type Sheet, signAt, type Survey } from './sheet';

/** A way that needs more bounds than this passes too near a wall to count as a join. */
const MOST_PIECES = 48;

/** The terms in the share of the way between two held poses. */
function alongWay(terms: readonly Term[], pose: readonly Variable[], unwrapsAngles: boolean): MeanValueForm {
  const [from, to] = ['from', 'to'].map((end) => pose.map(({ name }) => `${name} ${end}`));
  const way = new Map(
    pose.map(({ name }, i) => [name, sum(from[i], product('the share', minus(to[i], from[i])))]),
  );
  return new MeanValueForm(substitute(terms, way), ['the share'], [...from, ...to], { unwrapsAngles });
}

/** Whether every interval from the `first` on is positive. */
function arePositive(bounds: Box, first = 0): boolean {
  for (let low = 2 * first; low < bounds.length; low += 2) if (!(bounds[low] > 0)) return false;
  return true;
}

function mayBePositive(bounds: Box, first = 0): boolean {
  for (let high = 2 * first + 1; high < bounds.length; high += 2) if (bounds[high] <= 0) return false;
  return true;
}

const isClear = (bounds: Box, sign: Sign): boolean =>
  (sign > 0 ? bounds[0] > 0 : bounds[1] < 0) && arePositive(bounds, 1);

export function boundedSheet({ section, limited }: Survey, branch: Branch): Sheet {
  const { variables, mode } = section;
  const names = namesOf(variables);
  const signs = signsOf(branch.workingMode);
  const walls = [...branch.elbows.map((elbow, i) => product(signs[i], elbow)), square(branch.junction)];
  const margins = limited ? branch.margins : [];
  const solved = [...branch.passive, ...branch.inputs];
  const tape = record([branch.detA, ...solved, ...walls, ...margins], names);

  // An angle's jump at half a turn changes no wall, but a limit on that angle must see it.
  const singular = [branch.detA, ...walls];
  const [wallsOnWay, marginsOnWay] = [
    alongWay(singular, variables, true),
    alongWay(margins, variables, false),
  ];
  const wallsInBox = new MeanValueForm(singular, names, [], { unwrapsAngles: true });
  const marginsInBox = new MeanValueForm(margins, names);
  const way = new Float64Array(2 + 4 * variables.length);

  function setEnds(from: Footing, to: Footing): void {
    for (const [i, { wraps }] of variables.entries()) {
      const end = wraps ? nearestTurn(to.pose[i], from.pose[i]) : to.pose[i];
      const rounding = end === to.pose[i] ? 0 : 4 * Number.EPSILON * (TURN + Math.abs(to.pose[i]));
      const at = 2 + 2 * (variables.length + i);
      way[2 + 2 * i] = way[3 + 2 * i] = from.pose[i];
      way[at] = end - rounding;
      way[at + 1] = end + rounding;
    }
  }

  function clearBetween(start: number, end: number, sign: Sign): boolean {
    way[0] = start;
    way[1] = end;
    if (wallsOnWay.over(way) !== 'everywhere' || !isClear(wallsOnWay.bounds, sign)) return false;
    return margins.length === 0 || (marginsOnWay.over(way) !== 'nowhere' && arePositive(marginsOnWay.bounds));
  }

  return {
    at(pose) {
      const values = evaluate(tape, pose);
      if (!values) return undefined;
      const [inputsAt, wallsAt] = [1 + branch.passive.length, 1 + solved.length];
      const [passive, inputs] = [values.slice(1, inputsAt), values.slice(inputsAt, wallsAt)];
      return footingOf({ mode, pose, passive, inputs }, values[0], values.slice(wallsAt));
    },
    joins(from, to) {
      const sign = signAt(from);
      if (sign !== signAt(to)) return false;
      setEnds(from, to);
      const pieces = [[0, 1]];
      // Breadth first, so that a wall across the way soon shows at a middle.
      for (const [start, end] of pieces) {
        if (clearBetween(start, end, sign)) continue;
        const middle = (start + end) / 2;
        if (pieces.length > MOST_PIECES || !clearBetween(middle, middle, sign)) return false;
        pieces.push([start, middle], [middle, end]);
      }
      return true;
    },
    mayHold(box, sign) {
      if (wallsInBox.over(box) === 'nowhere') return false;
      const { bounds } = wallsInBox;
      if ((sign > 0 ? bounds[1] <= 0 : bounds[0] >= 0) || !mayBePositive(bounds, 1)) return false;
      return marginsInBox.over(box) !== 'nowhere' && mayBePositive(marginsInBox.bounds);
    },
  };
}
