/*
 * A platform that is its base's mirror image is always that base reflected in some axis and slid along it. In these
 * coordinates the direct kinematics is a cubic and a square root (Coste, Wenger and Chablat, "Singular surfaces and
 * cusps in symmetric planar 3-RPR manipulators").
 */
import { across, along, type PlanarPose, times, towards } from '../../../../four-bar/dyads/plane';
import { signedAngle } from '../../../../math/angle';
import type { Polynomial } from '../../../../math/polynomial';
import { fitTrigonometric } from '../../../../math/trigonometric';
import { rootAngles } from '../solver/angles';

/** The base's corners are (0, 0), (b, 0) and (d, h), and the platform's (0, 0), (b, 0) and (d, −h). */
export interface Triangle {
  readonly b: number;
  readonly d: number;
  readonly h: number;
}

/** The mirror axis has its normal at the heading `psi` and lies `r` from the origin. The slide along it is 2 `g`. */
export interface Glide {
  readonly psi: number;
  readonly r: number;
  readonly g: number;
}

/** The share of a quantity's terms that rounding may leave. */
const NOISE = 1e-14;
/** Roots nearer than the first are one. Within the second of a multiple root, they are its blur. */
const [SAME, BLUR] = [1e-8, 1e-4];

/** The same axis, with its heading in (−90°, 90°]. */
function axisAngle(psi: number): number {
  const half = signedAngle(2 * psi) / 2;
  return half < SAME - Math.PI / 2 ? half + Math.PI : half;
}

export function glideOf({ position, angle }: PlanarPose): Glide {
  const psi = axisAngle((angle - Math.PI) / 2);
  return { psi, r: along(towards(psi), position) / 2, g: across(towards(psi), position) / 2 };
}

export const poseOfGlide = ({ psi, r, g }: Glide): PlanarPose => ({
  position: times(towards(psi), [2 * r, 2 * g]),
  angle: signedAngle(2 * psi + Math.PI),
});

/** A quarter of what the squares of legs 2 and 3 exceed that of leg 1 by. The slide does not alter them. */
export const excessesOf = ([first, ...others]: readonly number[]): number[] =>
  others.map((leg) => ((leg - first) * (leg + first)) / 4);

/** In tan ψ. */
export function cubicOf({ b, d, h }: Triangle, legs: readonly number[]): Polynomial {
  const [second, third] = excessesOf(legs);
  const shared = second * d - b * third;
  return [shared + b * d * (d - b), h * (2 * b * d - b * b + second), shared + b * h * h, second * h];
}

/** The distinct real roots ψ, ascending. As a form in cos ψ and sin ψ the cubic keeps its root at 90°. */
export function axisAngles(triangle: Triangle, legs: readonly number[]): number[] {
  const cubic = cubicOf(triangle, legs);
  const valueAt = (psi: number): number =>
    cubic.reduce(
      (sum, factor, power) => sum + factor * Math.sin(psi) ** power * Math.cos(psi) ** (3 - power),
      0,
    );
  const size = Math.hypot(triangle.b, triangle.d, triangle.h);
  const noise = NOISE * size * (size ** 2 + Math.hypot(...legs) ** 2);
  const { multiple, rough } = rootAngles({ valueAt, polynomial: fitTrigonometric(valueAt, 3), noise });
  const roots: { psi: number; width: number }[] = [];
  function offer(psi: number, width: number): void {
    if (roots.every((root) => Math.abs(Math.sin(root.psi - psi)) > root.width)) roots.push({ psi, width });
  }
  for (const psi of multiple) offer(psi, BLUR);
  for (const psi of rough) if (Math.abs(valueAt(psi)) <= 10 * noise) offer(psi, SAME);
  return roots.map(({ psi }) => axisAngle(psi)).sort((a, b) => a - b);
}

/** Every assembly. Each root gives two, one if it has no slide, and none if its axis is beyond the first leg's reach. */
export function glidesWith(triangle: Triangle, legs: readonly number[]): Glide[] {
  const { b, d, h } = triangle;
  const [second, third] = excessesOf(legs);
  return axisAngles(triangle, legs).flatMap((psi) => {
    const [u, w] = [b * Math.cos(psi), d * Math.cos(psi) + h * Math.sin(psi)];
    const r = Math.abs(u) > Math.abs(w) ? (u * u - second) / (2 * u) : (w * w - third) / (2 * w);
    const slack = Math.abs(legs[0]) / 2 - Math.abs(r);
    const noise = NOISE * Math.hypot(b, d, h, ...legs);
    // A near miss is offered too, for the check against the constraints to judge.
    if (slack <= noise) return slack > -noise / SAME ? [{ psi, r, g: 0 }] : [];
    const g = Math.sqrt(slack * (slack + 2 * Math.abs(r)));
    return [g, -g].map((slide) => ({ psi, r, g: slide }));
  });
}

/** The `r` at which the axis of this heading is singular. */
export function criticalOffset({ b, d, h }: Triangle, psi: number): number {
  const [c, s] = towards(psi);
  return (c / h) * ((h * h + b * d - d * d) * c * s + (2 * d - b) * h * c * c + (b - d) * h);
}

/** Between these two values of `r` the cubic has three real roots. */
export function characteristicOffsets({ b, d, h }: Triangle, psi: number): number[] {
  const middle = along(towards(psi), [h * (2 * d + b), h * h + b * d - d * d]);
  return [-1, 1].map((side) => (middle + side * Math.hypot(h, d) * Math.hypot(h, b - d)) / (4 * h));
}

/** The headings at which the cubic can have a triple root, ascending. */
export const cuspAngles = ({ b, d, h }: Triangle): number[] =>
  [0, 1, 2]
    .map((k) => axisAngle((Math.atan2(d * d - b * d - h * h, (b - 2 * d) * h) + k * Math.PI) / 3))
    .sort((first, second) => first - second);

/** Which of the two aspects holds the pose: 1, −1, or 0 on a singularity. */
export const aspectOf = (triangle: Triangle, { psi, r, g }: Glide): number =>
  Math.sign(g * (r - criticalOffset(triangle, psi)));

/**
 * Tells apart the assemblies of one aspect: 0 for the only one, or else the number of the deltoid's arc, opposite the
 * cusp of that number, which this assembly survives crossing. Undefined on the deltoid itself.
 */
export function labelOf(triangle: Triangle, legs: readonly number[], psi: number): number | undefined {
  const roots = axisAngles(triangle, legs);
  const gaps = roots.map((root) => Math.abs(Math.sin(root - psi)));
  if (roots.length !== 3) return roots.length === 1 ? 0 : undefined;
  // The roots are in the cusps' order once half turns have given both the same sum.
  const shift = Math.round(cuspAngles(triangle).reduce((sum, cusp, i) => sum + cusp - roots[i], 0) / Math.PI);
  return ((gaps.indexOf(Math.min(...gaps)) - shift + 3) % 3) + 1;
}
