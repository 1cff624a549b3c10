/** One measured figure beside its target. A row without `met` is there for comparison. */
export interface Row {
  readonly what: string;
  readonly measured: string;
  readonly target?: string;
  readonly met?: boolean;
}

/** A group of measurements. `share` is the part of its inputs to run: 1 in full, less for a quick look. */
export type Suite = (share: number) => Row[] | Promise<Row[]>;

/** The value below which `fraction` of the values lie. */
export function quantile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(fraction * sorted.length))];
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);
export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

export function timed<Result>(work: () => Result): { result: Result; milliseconds: number } {
  const start = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - start };
}

export const formatMilliseconds = (milliseconds: number): string =>
  `${Number(milliseconds.toPrecision(3))} ms`;
