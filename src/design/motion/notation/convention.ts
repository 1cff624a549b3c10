import type { Convention } from '../task';

/** The eight parts of a dual quaternion, taken from one sign of ε to the other if `convention` is not ours. */
export function inConvention<Part>(
  convention: Convention | undefined,
  parts: readonly Part[],
  negate: (part: Part) => Part,
): readonly Part[] {
  return convention === 'plus' ? parts.map((part, index) => (index < 4 ? part : negate(part))) : parts;
}
