/* The four-bars, as plain data. Angles are in radians. */

/** Input, coupler, output and ground. */
export type FourSizes = readonly [input: number, coupler: number, output: number, ground: number];

export const LINK_NAMES = ['input', 'coupler', 'output', 'ground'] as const;

/** In the plane z = 0, with the input's pivot at the origin and the output's on x. Both angles count from x. */
export interface PlanarFourBar {
  readonly form: 'planar';
  readonly lengths: FourSizes;
}

/** The same on a sphere, which touches z = 0 at the origin from below and so flattens into the planar one. */
export interface SphericalFourBar {
  readonly form: 'spherical';
  readonly twists: FourSizes;
  readonly radius: number;
}

/** With a ball joint at each end of the coupler. The lengths are signed. */
export interface Rssr {
  readonly form: 'rssr';
  readonly lengths: FourSizes;
  /** Along the input's axis and the output's, from their common normal. */
  readonly offsets: readonly [input: number, output: number];
  readonly twist: number;
}

/** The output slides along a line, at `slant` to x and `offset` from the origin. */
export interface SliderCrank {
  readonly form: 'slider-crank';
  readonly crank: number;
  readonly coupler: number;
  readonly offset: number;
  readonly slant: number;
}

/** The input slides along x, and the output along a line through the origin at `slant` to it. */
export interface DoubleSlider {
  readonly form: 'double-slider';
  readonly coupler: number;
  readonly slant: number;
}

export type FourBar = PlanarFourBar | SphericalFourBar | Rssr | SliderCrank | DoubleSlider;

/** The two ways to assemble it for one input. In the plane, 1 has the coupler's far end left of the diagonal. */
export type Mode = 1 | -1;

/** One configuration. The input is an angle, or the travel of a double slider's first slider. */
export interface Setting {
  readonly input: number;
  readonly mode: Mode;
}

/** Inputs from `from` up to `to`. A crank has one arc, a whole turn long. */
export interface Arc {
  readonly from: number;
  readonly to: number;
}
