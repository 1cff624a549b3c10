/* The envelope as it comes apart: each link with its share of its joints' pins. */
import { separation } from '../../geometry/convex/separation';
import { placeNearest, pointAlong } from '../../geometry/line';
import { movePoint, type Pose } from '../../geometry/pose';
import { segmentOffset } from '../../geometry/segment';
import { length, scale, type Vec3 } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import type { Bodies, Hull } from '../bodies';
import { hubsOf } from '../hubs/hubs';

/** A convex piece of a link. */
export type Piece = Pick<Hull, 'points' | 'radius'>;

/** Centre lines nearer than this share of their radii meet. */
const MEETING = 1e-5;

/** For each link, at home: its bars, its hubs, and the foot if it stands on one. */
export function piecesByLink(linkage: Linkage, bodies: Bodies): Piece[][] {
  const all: Hull[] = [
    ...linkage.joints.flatMap((_, joint) => hubPieces(linkage, bodies, joint)),
    ...bodies.bars.map(({ from, to, radius, link }) => ({ points: [from, to], radius, link })),
    ...(bodies.solids ?? []).filter(({ role }) => role === 'foot'),
  ];
  const pieces = linkage.links.map((): Piece[] => []);
  for (const piece of all) pieces[piece.link].push(piece);
  return pieces;
}

/** Wherever two hubs part, neither reaches within a radius of the other's bars, so each is taken to go that far. */
function hubPieces(linkage: Linkage, bodies: Bodies, joint: number): Hull[] {
  const { axis } = linkage.joints[joint];
  const { from, to, radius } = bodies.pins[joint];
  const [low, high] = [from, to].map((end) => placeNearest(axis, end)).sort((a, b) => a - b);
  const hubs = hubsOf(linkage, bodies, joint);
  const stretch = (link: number, start: number, end: number): Hull => ({
    points: [pointAlong(axis, start), pointAlong(axis, end)],
    radius,
    link,
  });
  if (hubs.length < 2) return linkage.joints[joint].links.map((link) => stretch(link, low, high));
  const [first, second, third] = hubs;
  return [
    stretch(first.link, low, third ? high : second.from - radius),
    stretch(second.link, first.to + radius, third ? third.from - radius : high),
  ];
}

/** The way along the axis, at home, in which a joint's second link lifts off its first. A through-joint has none. */
export function openingOf(linkage: Linkage, bodies: Bodies, joint: number): Vec3 | undefined {
  const { axis, links } = linkage.joints[joint];
  const hubs = hubsOf(linkage, bodies, joint);
  return hubs.length === 2 ? scale(axis.direction, hubs[1].link === links[1] ? 1 : -1) : undefined;
}

export function movePiece(pose: Pose, { points, radius }: Piece): Piece {
  return { points: points.map((point) => movePoint(pose, point)), radius };
}

/** The shortest step from the core of one piece to that of another. */
export function coreOffset({ points: a }: Piece, { points: b }: Piece): Vec3 {
  if (a.length <= 2 && b.length <= 2) return segmentOffset(a[0], a[a.length - 1], b[0], b[b.length - 1]);
  const { distance, normal } = separation(a, b);
  return scale(normal, Math.max(0, distance));
}

export const gapBetween = (a: Piece, b: Piece): number => length(coreOffset(a, b)) - a.radius - b.radius;

/** Whether two pieces in their places are the two sides of a joint: no others have cores that meet. */
export const areMated = (a: Piece, b: Piece): boolean =>
  length(coreOffset(a, b)) <= MEETING * (a.radius + b.radius);
