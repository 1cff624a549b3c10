/* What can be plotted over the input. */
import type { Units } from '../../../../design/design';
import { jointPairsOf } from '../../../../four-bar/equations/pairs';
import { jointsOfPair } from '../../../../four-bar/equations/variables';
import type { FourBar } from '../../../../four-bar/four-bar';
import type { Quantity } from '../../../../four-bar/rates/extremes';
import {
  accelerationQuantity,
  drivenJoints,
  ratioQuantity,
  TRANSMISSION,
} from '../../../../four-bar/rates/quantities';
import type { Sweep } from '../../../../four-bar/rates/sweep';
import { toDegrees } from '../../../../math/angle';
import { measureOf, shownValue, slides, symbolOf } from '../words';
import { type Chart, type Scale, scaleAround, turnScale } from './chart';

export interface Graph {
  readonly name: string;
  /** The symbol and the unit. */
  readonly axis: string;
  readonly quantity: Quantity;
  /** From the quantity to what is shown. */
  readonly factor: number;
  /** Values worth listing where it passes them. */
  readonly levels?: readonly number[];
}

export function graphsOf(fourBar: FourBar, speed: number, units: Units): Graph[] {
  const symbol = (joint: number, order: number): string => symbolOf(fourBar, joint, order);
  const measure = (joint: number): string => measureOf(fourBar, joint, units);
  const ratio = (title: string, of: number, over: number): Graph => {
    const [text, alike] = [`${symbol(of, 1)}/${symbol(over, 1)}`, measure(of) === measure(over)];
    return {
      name: `${title} ${text}`,
      axis: alike ? text : `${text}, ${measure(of)}/${measure(over)}`,
      quantity: ratioQuantity(fourBar, of, over),
      factor: 1,
      levels: alike ? [1, 0] : [0],
    };
  };
  const joints = drivenJoints(fourBar);
  return [
    ...jointPairsOf(fourBar)
      .map(jointsOfPair)
      .map(([over, of]) => ratio('Velocity ratio', of, over)),
    ...joints.map((joint) => ({
      name: `Velocity ${symbol(joint, 1)}`,
      axis: `${symbol(joint, 1)}, ${measure(joint)}/s`,
      quantity: ratioQuantity(fourBar, joint, 1),
      factor: speed,
      levels: [0],
    })),
    ...joints.map((joint) => ({
      name: `Acceleration ${symbol(joint, 2)}`,
      axis: `${symbol(joint, 2)}, ${measure(joint)}/s²`,
      quantity: accelerationQuantity(fourBar, joint),
      factor: speed ** 2,
    })),
    ratio('Mechanical advantage', 1, 4),
    { name: 'Transmission angle', axis: 'μ, °', quantity: TRANSMISSION, factor: toDegrees(1) },
  ];
}

/** Over all that a joint's value takes. */
export function jointScale(fourBar: FourBar, joint: number, sweeps: readonly Sweep[], units: Units): Scale {
  const symbol = symbolOf(fourBar, joint);
  if (!slides(fourBar, joint)) return turnScale(`${symbol}, °`);
  const travels = sweeps.flatMap(({ samples }) =>
    samples.flatMap((instant) => instant?.values[joint - 1] ?? []),
  );
  return scaleAround(`${symbol}, ${units}`, travels);
}

/** Of a quantity that runs off to infinity, the plot leaves out the values over this share of the inputs. */
const CUT_OFF = 0.12;

/** A quantity that stays within this share of its unit is zero but for rounding, and is not magnified. */
const FLAT = 1e-3;

function valuesToShow({ of, divisor, unit }: Quantity, sweeps: readonly Sweep[]): number[] {
  const steps = sweeps.flatMap(({ samples }) =>
    samples.flatMap((instant, index) => {
      const next = samples[index + 1] ?? instant;
      if (!instant || !next) return [];
      const value = of(instant);
      const isPole = value === undefined || (divisor !== undefined && divisor(instant) * divisor(next) < 0);
      return { value: value ?? 0, width: next.values[0] - instant.values[0], isPole };
    }),
  );
  let spare = steps.some(({ isPole }) => isPole)
    ? CUT_OFF * steps.reduce((sum, { width }) => sum + width, 0)
    : 0;
  const largestFirst = steps.sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  return [
    FLAT * unit,
    ...largestFirst.filter(({ width }) => (spare -= width) <= 0).map(({ value }) => value),
  ];
}

export function chartOf(
  fourBar: FourBar,
  { name, axis, quantity, factor }: Graph,
  sweeps: readonly Sweep[],
  units: Units,
): Chart {
  const { of, divisor } = quantity;
  return {
    label: `${name}, over the input`,
    scales: [
      jointScale(fourBar, 1, sweeps, units),
      scaleAround(
        axis,
        valuesToShow(quantity, sweeps).map((value) => factor * value),
      ),
    ],
    pointOf: (instant) => {
      const value = of(instant);
      return value === undefined ? undefined : [shownValue(fourBar, 1, instant.values[0]), factor * value];
    },
    breaks: (from, to) => divisor !== undefined && divisor(from) * divisor(to) < 0,
  };
}
