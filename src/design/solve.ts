import { relay, type Stepwise } from '../math/stepwise';
import { previewAxes, solveAxes } from './axes';
import { ANY_BODIES } from './bodies/any';
import { embody } from './bodies/embody';
import type { Design } from './design';
import { mount, mounted } from './drive/mount';
import type { Solution, Solved } from './solution';
import type { Trail } from './trail';

/**
 * Everything that follows from a design: ranked candidates, the chosen one, its bodies and their proof. It yields
 * the result so far. The same design always gives the same solution.
 */
export function* solve(design: Design): Stepwise<Solution, Solved> {
  const bare = yield* relay(solveAxes(design), (soFar) => mount(soFar, design.mounting));
  return bare.outcome === 'solved' ? yield* embody(design, bare, ANY_BODIES) : bare;
}

/** The answer to a drag: the same candidate for the changed design, with no ranking and no search for bodies. */
export function preview(design: Design, trail: Trail): Solution {
  return mounted(previewAxes(design, trail), design.mounting);
}
