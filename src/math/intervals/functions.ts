/* The ranges of elementary functions. Each reads the slots at its operands and writes the slot at `to`. */
import type { Box } from './box';
import {
  ANGLE_ERROR,
  angleOf,
  arccosine,
  exponential,
  GROWTH_ERROR,
  LARGEST_ANGLE,
  LARGEST_EXPONENT,
  logarithm,
  QUARTERS_PER_RADIAN,
  sine,
  SINE_ERROR,
} from './elementary';

/** More than rounding can shift the count of quarter turns in the largest angle. */
const QUARTER_SLACK = 1e-9;

/** A lead of 1 gives the cosine. */
export function encloseSine(slots: Box, to: number, from: number, lead: number): void {
  const start = slots[from];
  const end = slots[from + 1];
  slots[to] = -1;
  slots[to + 1] = 1;
  if (start < -LARGEST_ANGLE || end > LARGEST_ANGLE) return;
  // The crests lie at 1 modulo 4 quarter turns, and the troughs at 3.
  const first = Math.ceil(start * QUARTERS_PER_RADIAN - QUARTER_SLACK) + lead;
  const further = Math.floor(end * QUARTERS_PER_RADIAN + QUARTER_SLACK) + lead - first;
  const hasCrest = ((1 - first) & 3) <= further;
  const hasTrough = ((3 - first) & 3) <= further;
  if (hasCrest && hasTrough) return;
  const atStart = sine(start, lead);
  const atEnd = end === start ? atStart : sine(end, lead);
  if (!hasTrough) slots[to] = Math.max(-1, Math.min(atStart, atEnd) - SINE_ERROR);
  if (!hasCrest) slots[to + 1] = Math.min(1, Math.max(atStart, atEnd) + SINE_ERROR);
}

export function encloseArccosine(slots: Box, to: number, from: number): void {
  slots[to] = Math.max(0, arccosine(Math.min(1, slots[from + 1])) - ANGLE_ERROR);
  slots[to + 1] = arccosine(Math.max(-1, slots[from])) + ANGLE_ERROR;
}

export function encloseExponential(slots: Box, to: number, from: number): void {
  const start = Math.min(slots[from], LARGEST_EXPONENT);
  const end = Math.max(slots[from + 1], -LARGEST_EXPONENT);
  slots[to] = start < -LARGEST_EXPONENT ? 0 : exponential(start) * (1 - GROWTH_ERROR);
  slots[to + 1] = end > LARGEST_EXPONENT ? Infinity : exponential(end) * (1 + GROWTH_ERROR);
}

export function encloseLogarithm(slots: Box, to: number, from: number): void {
  const low = slots[from] > 0 ? logarithm(slots[from]) : -Infinity;
  const high = slots[from + 1] < Infinity ? logarithm(slots[from + 1]) : Infinity;
  slots[to] = low - GROWTH_ERROR * (1 + Math.abs(low));
  slots[to + 1] = high + GROWTH_ERROR * (1 + Math.abs(high));
}

/** Encloses atan2, and tells whether it is continuous there. Unwrapped, it runs on past π across its cut. */
export function encloseAngle(slots: Box, to: number, y: number, x: number, unwraps: boolean): boolean {
  const bottom = slots[y];
  const top = slots[y + 1];
  const left = slots[x];
  const right = slots[x + 1];
  // The extremes are at the corners that are seen furthest clockwise and anticlockwise from the origin.
  let low = -Math.PI;
  let high = Math.PI;
  let continuous = true;
  if (bottom > 0) {
    low = angleOf(right > 0 ? bottom : top, right);
    high = angleOf(left > 0 ? top : bottom, left);
  } else if (top < 0) {
    low = angleOf(left > 0 ? bottom : top, left);
    high = angleOf(right > 0 ? top : bottom, right);
  } else if (left > 0) {
    low = angleOf(bottom, left);
    high = angleOf(top, left);
  } else if (right < 0 && unwraps) {
    low = Math.PI - angleOf(top, -right);
    high = Math.PI - angleOf(bottom, -right);
  } else continuous = false;
  slots[to] = low - ANGLE_ERROR;
  slots[to + 1] = high + ANGLE_ERROR;
  return continuous;
}
