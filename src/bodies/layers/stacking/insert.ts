/* Putting one more link into a stack. Slot i lies just below plate i. */
import { armLength, type Drawing } from '../plan/drawing';
import type { Form, Tier } from './forms';
import { type Plate, type Span, spanOf, spansOf, type Spot, type Stack } from '../plan/stack';

/** What a plate costs beyond its arms, as a length in spacings. */
const PLATE_COST = 6;
/** A post or a pin bends under its load, so its length counts for more than an arm's. */
const UPRIGHT_COST = 2;

export interface Layering {
  readonly stack: Stack;
  /** Roughly the length of all bars and pins. */
  readonly cost: number;
}

/**
 * All ways to add a link in one of its forms that leave every upright clear. `ports` are the hinges that wait for
 * their second link. Tiers are tried next to the plates that hold those, and on the two faces of the stack.
 */
export function insertions(
  drawing: Drawing,
  { stack, cost }: Layering,
  forms: readonly Form[],
  ports: readonly Spot[],
): Layering[] {
  const { sweeps, spacing } = drawing;
  const spans = spansOf(stack);
  const beside = ports.flatMap((port) => spanOf(stack, port).flatMap((place) => [place, place + 1]));
  const slots = [...new Set([0, stack.length, ...beside])].sort((a, b) => a - b);
  const uprightsIn = new Map(
    slots.map((slot) => [
      slot,
      [...spans].filter(([, [low, high]]) => low < slot && slot <= high).map(([spot]) => spot),
    ]),
  );
  const windows = new Map(ports.map((port) => [port, windowOf(drawing, stack, port)]));

  const clears = (plate: Plate, spot: Spot): boolean =>
    plate.spots.includes(spot) || !sweeps.passesOver(plate, spot);
  const fits = (plate: Plate, slot: number): boolean =>
    plate.spots.every((spot) => {
      const [low, high] = windows.get(spot) ?? [slot, slot];
      return low <= slot && slot <= high;
    }) && (uprightsIn.get(slot) ?? []).every((spot) => clears(plate, spot));

  function insert(form: Form, chosen: readonly number[]): Layering | undefined {
    const { tiers, post } = withPost(drawing, stack, form, chosen);
    if (post && !tiers.every((tier, i) => tier.every((plate) => fits(plate, chosen[i])))) return undefined;
    const grown = [...stack];
    for (let i = tiers.length - 1; i >= 0; i--) grown.splice(chosen[i], 0, ...tiers[i]);

    const plates = tiers.flat();
    let added = 0;
    for (const spot of new Set(plates.flatMap(({ spots }) => spots))) {
      const [low, high] = spanOf(grown, spot);
      // Of three hubs, the outer two belong to one link; two hubs belong to two.
      const hubs = plates.filter(({ spots }) => spots.includes(spot)).length;
      if (hubs > 1 && spans.has(spot) && grown[low].link !== grown[high].link) return undefined;
      if (hubs > 1 && spans.get(spot)?.[0] !== spans.get(spot)?.[1]) return undefined;
      if (spot !== post && !grown.slice(low + 1, high).every((plate) => clears(plate, spot)))
        return undefined;
      added += UPRIGHT_COST * spacing * (high - low);
    }
    for (const { arms } of plates)
      added += arms.reduce((sum, arm) => sum + armLength(arm), PLATE_COST * spacing);
    return { stack: grown, cost: cost + added };
  }

  return forms.flatMap((form) => {
    const choices = form.tiers.map((tier) =>
      slots.filter((slot) => tier.every((plate) => fits(plate, slot))),
    );
    return risingChoices(choices).flatMap((chosen) => insert(form, chosen) ?? []);
  });
}

/** The lowest and the highest slot that a port's pin can reach. A journal takes its eye between its own two hubs. */
export function windowOf({ sweeps }: Drawing, stack: Stack, port: Spot): Span {
  let [low, high] = spanOf(stack, port);
  if (low < high) return [low + 1, high];
  while (low > 0 && !sweeps.passesOver(stack[low - 1], port)) low--;
  while (high + 1 < stack.length && !sweeps.passesOver(stack[high + 1], port)) high++;
  return [low, high + 1];
}

/** One slot from each list, none lower than the one before. */
function risingChoices(lists: readonly (readonly number[])[]): number[][] {
  return lists.reduce<number[][]>(
    (starts, list) =>
      starts.flatMap((start) =>
        list.filter((slot) => slot >= (start.at(-1) ?? 0)).map((slot) => [...start, slot]),
      ),
    [[]],
  );
}

/** The form's tiers with arms to a post that is clear of all that lies between them. */
function withPost(
  drawing: Drawing,
  stack: Stack,
  { tiers, post }: Form,
  slots: readonly number[],
): { tiers: readonly Tier[]; post?: Spot } {
  if (!post) return { tiers };
  const [lower, upper] = post;
  const [foot, head] = [tiers[lower][tiers[lower].length - 1], tiers[upper][0]];
  const between = [...stack.slice(slots[lower], slots[upper]), ...tiers.slice(lower + 1, upper).flat()];
  const spot = drawing.postRound([foot, head], between);
  const reaching = (plate: Plate): Plate =>
    plate === foot || plate === head ? drawing.plate(plate.link, [...plate.spots, spot]) : plate;
  return { tiers: tiers.map((tier) => tier.map(reaching)), post: spot };
}
