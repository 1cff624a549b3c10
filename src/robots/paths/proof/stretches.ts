import type { Stretch } from '../path';

/** In order, with those that are no more than `gap` apart made one. */
export function joined(stretches: readonly Stretch[], gap = 0): Stretch[] {
  const result: Stretch[] = [];
  for (const [from, to] of stretches.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from - last[1] <= gap) result[result.length - 1] = [last[0], Math.max(last[1], to)];
    else result.push([from, to]);
  }
  return result;
}

/** What the `holes` leave of a stretch. */
export function without([from, to]: Stretch, holes: readonly Stretch[]): Stretch[] {
  const inner = joined(holes.filter(([start, end]) => start < to && end > from));
  if (inner.length === 0) return [[from, to]];
  const starts = [from, ...inner.map(([, end]) => end)];
  return starts
    .map((start, i): Stretch => [start, inner.at(i)?.[0] ?? to])
    .filter(([start, end]) => start < end);
}

export const liesIn = ([from, to]: Stretch, [start, end]: Stretch, slack = 0): boolean =>
  from >= start - slack && to <= end + slack;
