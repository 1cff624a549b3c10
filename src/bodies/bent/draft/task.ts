import { centroid, dot, subtract, advance, type Vec3 } from '../../../geometry/vector';
import { acrossAtHome, hasLaws, type Linkage } from '../../../linkage/linkage';
import { factorCholesky, solveCholesky } from '../../../math/cholesky';
import type { Solid } from '../../bodies';
import { type BuildRequest, runningGap } from '../../build';
import { atPoint, type Terminal } from '../../routing/terminal';
import { checkRequest } from '../../search/brief';
import { onSkin, skinOf } from '../../surroundings/grips';

/** Against 1 for each axis. It settles the centre of parallel axes, and is too weak to move any other. */
const FAINT_PULL = 1e-6;

/** A request, checked and put in the search's terms. */
export interface Task {
  readonly linkage: Linkage;
  readonly radius: number;
  readonly gap: number;
  readonly solids: readonly Solid[];
  /** For each joint, the place at which the user has fixed its hinge. */
  readonly hinges: readonly (number | undefined)[];
  /** The point nearest to all axes, and half the linkage's width. */
  readonly centre: Vec3;
  readonly size: number;
  /** Where the tool link's arm must end: on the moved object, or else at the tool point. */
  readonly goal: Terminal;
}

export function taskFor(linkage: Linkage, request: BuildRequest): Task {
  checkRequest(request);
  const { barRadius, hinges = {}, solids = [] } = request;
  const { link, pose } = linkage.tool;
  const skin = skinOf(solids);
  // A four-bar stays on the sphere that it was drawn on. Left free, it would shrink to the centre.
  const unfixed = hasLaws(linkage) ? 0 : undefined;
  return {
    linkage,
    radius: barRadius,
    gap: runningGap(request),
    solids,
    hinges: linkage.joints.map(({ id }) => (Object.hasOwn(hinges, id) ? hinges[id] : unfixed)),
    centre: nearestToAxes(linkage),
    size: acrossAtHome(linkage) / 2 || barRadius,
    goal:
      skin.length > 0
        ? onSkin(skin, [{ from: pose.position, to: pose.position, radius: 0, link }])
        : atPoint(pose.position),
  };
}

/** By least squares. */
function nearestToAxes({ joints }: Linkage): Vec3 {
  const middle = centroid(joints.map(({ axis }) => axis.point));
  const matrix = [FAINT_PULL, 0, 0, 0, FAINT_PULL, 0, 0, 0, FAINT_PULL];
  const shift = [0, 0, 0];
  for (const { point, direction } of joints.map(({ axis }) => axis)) {
    const offset = subtract(point, middle);
    const across = advance(offset, direction, -dot(offset, direction));
    for (let row = 0; row < 3; row++) {
      shift[row] += across[row];
      for (let k = 0; k < 3; k++) matrix[3 * row + k] += Number(row === k) - direction[row] * direction[k];
    }
  }
  if (!factorCholesky(matrix, 3)) return middle;
  solveCholesky(matrix, shift);
  return advance(middle, [shift[0], shift[1], shift[2]], 1);
}
