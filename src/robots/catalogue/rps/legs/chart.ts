/* A unit quaternion as free coordinates and one passive part, which is the square root of what they leave. */
import { minus, sqrt, square, sum, type Term } from '../../../../math/terms/term';
import type { Variable } from '../../../model/robot';

/** A part that is smaller than this is zero but for rounding, and has no sign. */
const SIGNLESS = 1e-9;

export const freePart = (name: string, label: string): Variable => ({
  name,
  label,
  quantity: 'number',
  range: [-1, 1],
});

/** As q and -q are one rotation, it is never reported negative. */
export const passivePart = (name: string, label: string): Variable => ({
  name,
  label,
  quantity: 'number',
  range: [0, 1],
});

export const unitConstraint = (parts: readonly Term[]): Term => minus(sum(...parts.map(square)), 1);

export const remainingPart = (free: readonly Term[]): Term => sqrt(minus(1, sum(...free.map(square))));

/** Of q and -q, the one whose first part with a sign is positive. */
export function positiveFirst(parts: readonly number[]): number[] {
  const lead = parts.find((part) => Math.abs(part) > SIGNLESS) ?? 1;
  return parts.map((part) => (lead < 0 ? 0 - part : part));
}
