/* Whether two poses of a working mode lie in one aspect. */
import type { Stepwise } from '../../math/stepwise';
import type { OperationMode } from '../model/robot';
import { type Atlas, locate } from './atlas';
import { kinOf } from './separation';
import { hasOpenRim } from './sheets/rim';
import { type Footing, signAt } from './sheets/sheet';

export interface Comparison {
  readonly finding: 'joined' | 'opposite signs' | 'gap' | 'no way found' | 'not placed';
  readonly proved: boolean;
}

/** Across an open rim, or beyond a pole at the end of a range, the sign of det A may change with the chart alone. */
function signsTell(mode: OperationMode, footings: readonly Footing[]): boolean {
  const isInRanges = ({ pose }: Footing): boolean =>
    mode.pose.every(
      ({ wraps, quantity, range: [from, to] }, i) =>
        wraps || quantity !== 'angle' || (pose[i] >= from && pose[i] <= to),
    );
  return !hasOpenRim(mode) && (mode.chartFactor === undefined || footings.every(isInRanges));
}

export function* compare(atlas: Atlas, first: Footing, second: Footing): Stepwise<Comparison> {
  const { sheet, survey, lattice } = atlas;
  const { axes, variables, mode } = survey.section;
  const isBounded = sheet.mayHold !== undefined;
  if (sheet.joins(first, second)) return { finding: 'joined', proved: isBounded };
  if (signAt(first) !== signAt(second) && signsTell(survey.robot.modes[mode], [first, second]))
    return {
      finding: 'opposite signs',
      proved: isBounded && [first, second].every((at) => sheet.joins(at, at)),
    };
  const [a, b] = [locate(atlas, first), locate(atlas, second)];
  if (a === undefined || b === undefined) return { finding: 'not placed', proved: false };
  if (a === b) return { finding: 'joined', proved: atlas.proved };
  const isWhole =
    axes.length === variables.length && [first, second].every(({ pose }) => lattice.roomAt(pose) > 0);
  const kin = isWhole && atlas.proved ? yield* kinOf(atlas) : undefined;
  return kin && kin[a] !== kin[b]
    ? { finding: 'gap', proved: true }
    : { finding: 'no way found', proved: false };
}
