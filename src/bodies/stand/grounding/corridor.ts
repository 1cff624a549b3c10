import { placeNearest, pointAlong } from '../../../geometry/line';
import { centroid, diameter } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import type { Bodies, Solid } from '../../bodies';
import type { BuildRequest } from '../../build';
import { hullGap } from '../../hull-gap';
import { isFixture } from '../../pairs';
import { runningGap } from '../../search/brief';
import { floorSolid } from '../../surroundings/solids';

/** Beyond `from` of the pin's radii the corridor widens to this many of them, so that a leg can follow it. */
const WIDE = { from: 4, radius: 1.6 };
/** Each time that both ways have been tried, the hinge moves out by this share of the machine's size. */
const STEP_OUT = 0.2;
/** The corridor's length as shares of that size. The first that keeps off the surroundings is taken. */
const LENGTHS = [2, 1, 0.5, 0.25];

/**
 * A request for bodies that leave a corridor along the drive's axis. It counts as a motor, which only the ground's
 * hub may enter, and with the hinge fixed at its mouth that hub has to be the outer one. Successive attempts take
 * the two ways along the axis in turn, the one that leads away from the middle of the present pins first.
 */
export function withCorridor(
  linkage: Linkage,
  request: BuildRequest,
  { pins, floor }: Pick<Bodies, 'pins'> & { readonly floor?: number },
  attempt: number,
): BuildRequest {
  const { barRadius, solids = [], hinges = {}, seed = 1 } = request;
  const { id, axis } = linkage.joints[linkage.drive];
  const middles = pins.map(({ from, to }) => centroid([from, to]));
  const size = diameter(middles);
  const present = placeNearest(axis, middles[linkage.drive]);
  const way = (present < placeNearest(axis, centroid(middles)) ? -1 : 1) * (-1) ** attempt;
  const hinge = Object.hasOwn(hinges, id)
    ? hinges[id]
    : present + way * STEP_OUT * size * Math.floor(attempt / 2);

  const stretch = (from: number, to: number, radius: number): Solid => ({
    role: 'motor',
    link: linkage.ground,
    points: [from, to].map((place) => pointAlong(axis, hinge + way * place)),
    radius,
  });
  const mouth = barRadius + 2 * runningGap(request);
  const wide = WIDE.from * barRadius;
  const fixtures = [
    ...solids.filter(isFixture),
    ...(floor === undefined ? [] : [floorSolid(linkage, floor)]),
  ];
  const corridor = LENGTHS.map((length) => [
    stretch(mouth, wide, barRadius),
    stretch(wide, wide + length * size, WIDE.radius * barRadius),
  ]).find((pieces) =>
    pieces.every((piece) => fixtures.every((fixture) => hullGap(piece, fixture) > barRadius)),
  );
  const another = { ...request, seed: seed + attempt + 1 };
  return corridor
    ? { ...another, solids: [...solids, ...corridor], hinges: { ...hinges, [id]: hinge } }
    : another;
}
