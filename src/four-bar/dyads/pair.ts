/* Two dyads make a four-bar. */
import type { DoubleSlider, PlanarFourBar, SliderCrank } from '../four-bar';
import { gapAt, type HingedDyad, normalAt } from './dyad';
import {
  across,
  along,
  apart,
  heading,
  intoWorld,
  minus,
  type PlanarPose,
  plus,
  scaled,
  towards,
} from './plane';

export type Pair = readonly [input: HingedDyad, output: HingedDyad];

export interface PlacedFourBar {
  readonly fourBar: PlanarFourBar | SliderCrank | DoubleSlider;
  /** Where its own frame lies in the poses' plane. */
  readonly frame: PlanarPose;
}

/** Slides within this angle are parallel: they let the body shift, and never turn. */
const PARALLEL = 1e-9;

/** Undefined where a slider would drive a crank, and for parallel slides. */
export function fourBarOf([input, output]: Pair): PlacedFourBar | undefined {
  const coupler = apart(input.moving, output.moving);
  if (input.type === 'RR' && output.type === 'RR') {
    const lengths = [input.radius, coupler, output.radius, apart(input.fixed, output.fixed)] as const;
    const frame = { position: input.fixed, angle: heading(minus(output.fixed, input.fixed)) };
    return { fourBar: { form: 'planar', lengths }, frame };
  }
  if (output.type === 'RR') return undefined;
  const { point, angle } = output.line;
  if (input.type === 'RR') {
    const offset = across(towards(angle), minus(point, input.fixed));
    const fourBar = { form: 'slider-crank', crank: input.radius, coupler, offset, slant: 0 } as const;
    return { fourBar, frame: { position: input.fixed, angle } };
  }
  const slant = angle - input.line.angle;
  if (Math.abs(Math.sin(slant)) < PARALLEL) return undefined;
  const travel = across(minus(point, input.line.point), towards(angle)) / Math.sin(slant);
  const crossing = plus(input.line.point, scaled(towards(input.line.angle), travel));
  return {
    fourBar: { form: 'double-slider', coupler, slant },
    frame: { position: crossing, angle: input.line.angle },
  };
}

const MAX_STEPS = 20;

/** Relative to the object's radius and the links: gaps below this are closed. */
const CLOSED = 1e-11;

/**
 * The pose nearest to `pose` that the four-bar can take, by Newton's method with shortest steps. A turn counts
 * as the shift of a point at `radius`. Undefined if it does not close near there.
 */
export function nearestReached(pair: Pair, pose: PlanarPose, radius: number): PlanarPose | undefined {
  const links = pair.reduce((sum, dyad) => sum + (dyad.type === 'RR' ? dyad.radius : 0), radius);
  const limit = CLOSED * links + 16 * Number.EPSILON * apart(pose.position, [0, 0]);
  let reached = pose;
  for (let step = 0; step < MAX_STEPS; step++) {
    const at = reached;
    const [one, other] = pair.map((dyad) => {
      const normal = normalAt(dyad, at);
      const lever = across(minus(intoWorld(at, dyad.moving), at.position), normal) / radius;
      return { gap: gapAt(dyad, at), normal, lever };
    });
    if (Math.abs(one.gap) <= limit && Math.abs(other.gap) <= limit) return at;
    const [a, b, c] = [
      1 + one.lever ** 2,
      along(one.normal, other.normal) + one.lever * other.lever,
      1 + other.lever ** 2,
    ];
    const determinant = a * c - b * b;
    if (!(determinant > 0)) return undefined;
    const [ofOne, ofOther] = scaled(
      [b * other.gap - c * one.gap, b * one.gap - a * other.gap],
      1 / determinant,
    );
    reached = {
      position: plus(at.position, plus(scaled(one.normal, ofOne), scaled(other.normal, ofOther))),
      angle: at.angle + (one.lever * ofOne + other.lever * ofOther) / radius,
    };
  }
  return undefined;
}
