/* Why three lines have no Bennett linkage. */
import type { Line } from '../../../geometry/line';
import { cross, distance, length, subtract } from '../../../geometry/vector';
import type { Unsolved } from '../../solution';
import type { LinesProblem } from './candidate';

/** In radians, and in spans: what rounding leaves between lines that were typed as parallel, or as one. */
const SAME = 1e-9;

/** Lines within this angle of each other, in radians, are to blame if the search finds nothing. */
const NEARLY_PARALLEL = 0.05;

const spreadOf = ({ lines }: LinesProblem): number =>
  Math.max(...lines.map(({ direction }) => distance(direction, lines[0].direction)));

/** Poses with one z direction differ by screws about parallel axes, and no Bennett motion holds three such. */
export function parallelObstacle(problem: LinesProblem): Unsolved | undefined {
  const { lines, span } = problem;
  const isFirst = ({ point, direction }: Line): boolean =>
    length(cross(direction, lines[0].direction)) <= SAME &&
    length(cross(subtract(point, lines[0].point), direction)) <= SAME * span;
  if (lines.every(isFirst)) {
    const message =
      'The three lines are one and the same, so they span no surface. Move or tilt one of them.';
    return { outcome: 'unsolved', cause: 'repeated-pose', message };
  }
  if (spreadOf(problem) > SAME) return undefined;
  return {
    outcome: 'unsolved',
    cause: 'parallel-turns',
    message:
      'The three lines are parallel and point the same way. That is a planar task, and no Bennett linkage does it. ' +
      'Tilt or reverse one line, or give three poses in the Poses workbench for a planar linkage.',
  };
}

export function nothingFound(problem: LinesProblem): Unsolved {
  const advice =
    spreadOf(problem) < NEARLY_PARALLEL
      ? 'They are nearly parallel: tilt one further, or reverse it.'
      : 'Move or tilt one of them, or put their points where the linkage should be.';
  return {
    outcome: 'unsolved',
    cause: 'no-bennett',
    message: `No Bennett linkage of a sensible size was found through these lines. ${advice}`,
  };
}
