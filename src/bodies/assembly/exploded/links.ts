/* How the links move apart in the exploded view. */
import { NO_ROTATION } from '../../../geometry/quaternion';
import { advance, centroid, dot, ORIGIN, scale, subtract, type Vec3 } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import { factorCholesky, solveCholesky } from '../../../math/cholesky';
import type { Bodies } from '../../bodies';
import { hubsOf } from '../../hubs/hubs';
import type { Fastening } from '../../parts/part';
import { gapBetween, movePiece, openingOf, type Piece, piecesByLink } from '../pieces';

/** A joint opens by this many times the distance between its hubs, which keeps layers in their order... */
const STRETCH = 2;
/** ...and by at least this many radii of its pin. */
const LEAST_OPENING = 4;
/** An eye is drawn off its journal by this many. That puts the other joints of its loop out of line, so it is few. */
const EYE_OPENING = 3;
/** Rounds in which the openings give way to each other so that hubs stay in line. */
const ROUNDS = 40;
/** Links that still overlap are also spread from the ground, by one of these shares of their distance from it. */
const SPREADS = [0, 0.15, 0.3, 0.5, 0.8];

/** How a joint's second link should move from its first: by `across`, and at least `least` along `axis`. */
interface Opening {
  readonly axis: Vec3;
  readonly across: Vec3;
  readonly least: number;
  readonly first: number;
}

/** For each link, its shift at home. The ground stays. */
export function linkShifts(linkage: Linkage, bodies: Bodies, fastenings: readonly Fastening[]): Vec3[] {
  const openings = fastenings.map((fastening) => wantedOpening(linkage, bodies, fastening));
  const nearest = shiftFitter(linkage);
  let shifts = nearest(openings.map(({ axis, across, first }) => advance(across, axis, first)));
  for (let round = 0; round < ROUNDS; round++) {
    const opened = linkage.joints.map(({ links: [first, second] }) =>
      subtract(shifts[second], shifts[first]),
    );
    shifts = nearest(
      openings.map(({ axis, across, least }, joint) =>
        advance(across, axis, Math.max(least, dot(opened[joint], axis))),
      ),
    );
  }
  return spreadClear(shifts, piecesByLink(linkage, bodies), linkage.ground);
}

function wantedOpening(linkage: Linkage, bodies: Bodies, { joint, eye }: Fastening): Opening {
  const { axis, links } = linkage.joints[joint];
  const { radius } = bodies.pins[joint];
  const lift = openingOf(linkage, bodies, joint);
  if (lift) {
    const least = LEAST_OPENING * radius;
    const [lower, upper] = hubsOf(linkage, bodies, joint);
    return { axis: lift, across: ORIGIN, least, first: Math.max(least, STRETCH * (upper.from - lower.to)) };
  }
  const across = eye
    ? scale(eye.way.direction, (eye.link === links[1] ? 1 : -1) * EYE_OPENING * radius)
    : ORIGIN;
  return { axis: axis.direction, across, least: -Infinity, first: 0 };
}

/**
 * Prepares to find the shifts whose differences at the joints come nearest to wanted ones, in least squares. Round
 * a loop the differences sum to zero, so they cannot all be as wanted.
 */
function shiftFitter({ links, joints, ground }: Linkage): (wanted: readonly Vec3[]) => Vec3[] {
  const size = links.length;
  const laplacian = new Float64Array(size * size);
  // Differences leave a common shift free. This term settles it at zero for the ground, and costs nothing.
  laplacian[ground * size + ground] = 1;
  for (const {
    links: [first, second],
  } of joints) {
    laplacian[first * size + first] += 1;
    laplacian[second * size + second] += 1;
    laplacian[Math.max(first, second) * size + Math.min(first, second)] -= 1;
  }
  factorCholesky(laplacian, size);
  return (wanted) => {
    const [x, y, z] = [0, 1, 2].map((k) => {
      const pulls = new Float64Array(size);
      joints.forEach(({ links: [first, second] }, joint) => {
        pulls[first] -= wanted[joint][k];
        pulls[second] += wanted[joint][k];
      });
      solveCholesky(laplacian, pulls);
      return pulls.map((shift) => shift - pulls[ground]);
    });
    return links.map((_, link) => [x[link], y[link], z[link]]);
  };
}

/** The shifts with the least spread that leaves no two links overlapping, or else the fewest. */
function spreadClear(shifts: readonly Vec3[], pieces: readonly Piece[][], ground: number): Vec3[] {
  const centres = pieces.map((own) => centroid(own.flatMap(({ points }) => points)));
  let best = { shifts: [...shifts], overlaps: Infinity };
  for (const spread of SPREADS) {
    const tried = shifts.map((shift, link) =>
      advance(shift, subtract(centres[link], centres[ground]), spread),
    );
    const overlaps = countOverlaps(
      pieces.map((own, link) =>
        own.map((piece) => movePiece({ position: tried[link], quaternion: NO_ROTATION }, piece)),
      ),
    );
    if (overlaps < best.overlaps) best = { shifts: tried, overlaps };
    if (overlaps === 0) break;
  }
  return best.shifts;
}

function countOverlaps(links: readonly Piece[][]): number {
  return links.flatMap((own, link) =>
    links.slice(0, link).filter((other) => own.some((a) => other.some((b) => gapBetween(a, b) < 0))),
  ).length;
}
