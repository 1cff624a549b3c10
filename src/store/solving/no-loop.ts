import type { Design } from '../../design/design';
import type { ObstacleCause, Solution, Unsolved } from '../../design/solution';

/** Whoever lays poses out in a plane, level or about one point means it, and a scissor is the answer. */
const MEANT: readonly ObstacleCause[] = ['planar', 'one-orientation', 'spherical'];

/** Why there is no single loop, if a move that gives one is worth offering: not once the user has picked the scissor. */
export function mendableObstacle(design: Design, solution: Solution | undefined): Unsolved | undefined {
  const obstacle = solution?.outcome === 'solved' && !design.choice ? solution.noLoop : undefined;
  return obstacle && !MEANT.includes(obstacle.cause) ? obstacle : undefined;
}
