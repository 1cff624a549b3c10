/* The shapes that a link can take: flat, a U with a post, or a crankshaft that passes through one of its joints. */
import { jointsOf } from '../../../linkage/linkage';
import type { Drawing } from '../plan/drawing';
import { planDistance } from '../plane';
import type { Plate, Spot } from '../plan/stack';

/** Plates that stay next to each other: one, or a step of two where hinges are too close to share a layer. */
export type Tier = readonly Plate[];

export interface Form {
  /** From the bottom up. Other links' plates may come between them. */
  readonly tiers: readonly Tier[];
  /** Two tiers that still need a post to join them, the lower first. */
  readonly post?: readonly [number, number];
}

/** In spacings: the arm of a link that has a single hinge and nothing else. */
const STUB = 2;

/** What a link must reach. */
export function spotsOf(drawing: Drawing, link: number): Spot[] {
  const { linkage, hinges, pen, spacing } = drawing;
  const spots = jointsOf(linkage, link).map((joint) => hinges[joint]);
  if (link === pen.link) spots.push(pen);
  if (spots.length === 1) spots.push(drawing.spot(link, [spots[0].at[0] + STUB * spacing, spots[0].at[1]]));
  return spots;
}

export function formsOf(drawing: Drawing, link: number): Form[] {
  const { linkage, pen, loadPlate } = drawing;
  const spots = spotsOf(drawing, link);
  const pairs = (lower: Spot[], upper: Spot[]): Tier[][] =>
    tiersFor(drawing, link, lower).flatMap((low) =>
      tiersFor(drawing, link, upper).map((high) => [low, high]),
    );
  const journals = spots.filter(({ joint }) => joint !== undefined && joint !== linkage.drive);
  const forms: Form[] = [
    ...tiersFor(drawing, link, spots).map((tier) => ({ tiers: [tier] })),
    ...splits(spots)
      .flatMap(([lower, upper]) => pairs(lower, upper))
      .map((tiers): Form => ({ tiers, post: [0, 1] })),
    ...journals.flatMap((journal) =>
      splits(spots.filter((spot) => spot !== journal))
        .flatMap(([lower, upper]) => pairs([journal, ...lower], [journal, ...upper]))
        .map((tiers) => ({ tiers })),
    ),
  ];
  return link === pen.link ? forms.flatMap((form) => withLoad(form, loadPlate)) : forms;
}

/** Every way to deal the spots into a lower and an upper group, neither of them empty. */
function splits(spots: readonly Spot[]): [Spot[], Spot[]][] {
  return Array.from({ length: Math.max(0, 2 ** spots.length - 2) }, (_, index) => {
    const isLower = (place: number): boolean => ((index + 1) >> place) % 2 === 1;
    return [spots.filter((_spot, place) => isLower(place)), spots.filter((_spot, place) => !isLower(place))];
  });
}

function tiersFor(drawing: Drawing, link: number, spots: readonly Spot[]): Tier[] {
  const { spacing } = drawing;
  const hinges = spots.filter(({ joint }) => joint !== undefined);
  const crowded = hinges.some((a, i) => hinges.slice(0, i).some((b) => planDistance(a.at, b.at) < spacing));
  if (!crowded) return [[drawing.plate(link, spots)]];
  if (hinges.length > 2) return [];

  // The step's post stands to one side, and leaves both axes open for their pins.
  const [[ax, ay], [bx, by]] = hinges.map(({ at }) => at);
  const side = Math.atan2(bx - ax, ay - by);
  const post = drawing.spot(link, [
    (ax + bx) / 2 + spacing * Math.cos(side),
    (ay + by) / 2 + spacing * Math.sin(side),
  ]);
  const step = [
    drawing.plate(link, [...spots.filter((spot) => spot !== hinges[1]), post]),
    drawing.plate(link, [hinges[1], post]),
  ];
  return [step, step.toReversed()];
}

function withLoad({ tiers, post }: Form, load: Plate): Form[] {
  return Array.from({ length: tiers.length + 1 }, (_, place) => ({
    tiers: tiers.toSpliced(place, 0, [load]),
    post: post && [place === 0 ? 1 : 0, place === 2 ? 1 : 2],
  }));
}
