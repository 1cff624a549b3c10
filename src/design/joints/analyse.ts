import { chainsToTool, motionOf } from '../../linkage/algebra';
import { dhTable } from '../../linkage/dh';
import { toDegrees } from '../../math/angle';
import type { Chain, MotionPolynomial } from '../../motion/motion-polynomial';
import type { Unsolved } from '../solution';
import { type ClosedBennett, closeBennett } from './bennett';
import type { BennettTask, TypedDhRow } from './task';

export interface BennettAnalysis extends Omit<ClosedBennett, 'linkage'> {
  /** The coupler's displacement from home, in t = cot(drive angle / 2). */
  readonly coefficients: MotionPolynomial;
  readonly factorizations: readonly Chain[];
  /** Of the linkage that closes, at home. */
  readonly dh: readonly TypedDhRow[];
  /** Length over the sine of the twist, which all four links share. */
  readonly bennettRatio: number;
}

export function analyseBennett(task: BennettTask): BennettAnalysis | Unsolved {
  const closed = closeBennett(task);
  if ('outcome' in closed) return closed;
  const { linkage, ...correction } = closed;
  const rows = dhTable(linkage);
  return {
    ...correction,
    coefficients: motionOf(linkage),
    factorizations: chainsToTool(linkage).map((chain) => chain.map(({ factor }) => factor)),
    dh: rows.map(({ distance, twist, angle }) => ({
      a: distance,
      alpha: toDegrees(twist),
      theta: toDegrees(angle),
    })),
    bennettRatio: rows[0].distance / Math.abs(Math.sin(rows[0].twist)),
  };
}
