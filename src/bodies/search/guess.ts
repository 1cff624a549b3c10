/* Layouts to start from. Bodies that pass through each other cannot be eased apart, so many starts are needed. */
import type { Line } from '../../geometry/line';
import { normal, type Random } from '../../math/random';
import { naturalPin } from './elbow';
import type { Layout } from './layout';

/** The share of pins that are drawn at random, in side and length, and not to suit their two bars. */
const ODD_PINS = 0.05;
/** The same when all hinges are fixed, and pins are all that is left to vary. */
const ODD_PINS_ALONE = 0.5;

/** For each joint, the place of its hinge if the user has fixed it. */
export type Fixings = readonly (number | undefined)[];

/** Hinges at these places, each with the pin that suits its two bars. */
export function layoutAround(axes: readonly Line[], hinges: readonly number[]): Layout {
  const layout = new Float64Array(2 * axes.length);
  hinges.forEach((hinge, joint) => layout.fill(hinge, 2 * joint, 2 * joint + 2));
  hinges
    .map((_, joint) => naturalPin(axes, layout, joint))
    .forEach((pin, joint) => setPin(layout, joint, pin));
  return layout;
}

/** Moves a hinge to a place on its axis where there is room for it. */
export type Berth = (joint: number, place: number) => number;

/** A layout whose free hinges lie about `spread` from those of `centre`. */
export function guessNear(
  axes: readonly Line[],
  centre: Layout,
  spread: number,
  fixings: Fixings,
  random: Random,
  berth: Berth,
): Layout {
  const hinges = fixings.map(
    (fixed, joint) => fixed ?? berth(joint, hingeOf(centre, joint) + spread * normal(random)),
  );
  const layout = layoutAround(axes, hinges);
  const odd = fixings.every((fixed) => fixed !== undefined) ? ODD_PINS_ALONE : ODD_PINS;
  for (let joint = 0; joint < axes.length; joint++) {
    if (random() >= odd) continue;
    const pin = 2 * spread * normal(random);
    setPin(layout, joint, pin + Math.sign(pin));
  }
  return layout;
}

const hingeOf = (layout: Layout, joint: number): number => (layout[2 * joint] + layout[2 * joint + 1]) / 2;

function setPin(layout: Layout, joint: number, pin: number): void {
  const hinge = hingeOf(layout, joint);
  layout[2 * joint] = hinge - pin / 2;
  layout[2 * joint + 1] = hinge + pin / 2;
}
