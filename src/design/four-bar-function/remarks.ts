/* Why a generator is not what was asked for, in the designer's words. */
import type { FunctionGenerator } from '../../four-bar/function/errors';
import { FORMS } from '../../four-bar/function/forms';
import type { Defect } from '../../four-bar/function/linear';
import { DEFAULT_RATIO, exactSolution } from '../../four-bar/function/synthesise';
import { toDegrees } from '../../math/angle';
import { roundedTo } from '../../math/numbers/digits';
import { type Reading, rounded } from './read';

/** A ratio within this share of its bound is held by it. */
const AT_BOUND = 1e-6;
/** More numbers than this are not read. */
const LISTED = 12;

function listed(indices: readonly number[]): string {
  const numbers = indices.slice(0, LISTED).map((index) => index + 1);
  return `${numbers.join(', ')}${indices.length > LISTED ? ', …' : ''}`;
}

const degrees = (angle: number): string => `${rounded(Number(toDegrees(angle).toFixed(1)))}°`;

function faultOf({ order }: Reading, defect: Defect): string {
  switch (defect.kind) {
    case 'imaginary-twist':
      return 'is no real linkage: the twist between its axes would have a cosine beyond 1';
    case 'imaginary-coupler':
      return 'is no real linkage: its coupler would have an imaginary length';
    case 'endless-link':
      return 'needs a link of infinite length';
    case 'dead-zone':
      return `cannot assemble on the way, around an input of ${degrees(defect.input)}`;
    case 'folding':
      return `folds flat at an input of ${degrees(defect.input)}, where it could go either way`;
    case 'ratio':
      return `has a link out of proportion by a factor of ${rounded(roundedTo(defect.ratio, 3))}`;
    case 'two-modes': {
      if (order.length === 0) return 'changes its assembly mode on the way';
      const strays = listed(defect.strays.map((index) => order[index]));
      return `must be taken apart to reach ${defect.strays.length > 1 ? 'pairs' : 'pair'} ${strays}, on its other assembly mode`;
    }
  }
}

export const defectSentence = (reading: Reading, defect: Defect): string =>
  `The exact solution ${faultOf(reading, defect)}.`;

export function remarksOn(reading: Reading, { form, sizes }: FunctionGenerator, exact: boolean): string[] {
  const { order, precision, maxRatio = DEFAULT_RATIO.fitted } = reading;
  const remarks: string[] = [];
  if (order.some((place, index) => place !== index))
    remarks.push(
      `The inputs do not run one way, so the linkage passes the pairs in the order ${listed(order)}.`,
    );
  if (exact) return remarks;
  const defect = exactSolution(reading)?.defect;
  const instead = 'This is the nearest sound linkage that was found.';
  if (defect) remarks.push(`${defectSentence(reading, defect)} ${instead}`);
  else if (precision || (order.length > 0 && order.length <= FORMS[form].parameters))
    remarks.push(
      `No linkage within the link ratio was found that meets these ${precision ? 'points' : 'pairs'} exactly. ${instead}`,
    );
  if (Math.abs(FORMS[form].ratioOf(sizes) / maxRatio - 1) <= AT_BOUND)
    remarks.push(`A link is held at the ratio of ${maxRatio}. A larger one may fit better.`);
  return remarks;
}
