/** Values in the order of the variables. Plain data. */
export interface Configuration {
  /** The index of the operation mode. */
  readonly mode: number;
  readonly pose: readonly number[];
  readonly passive: readonly number[];
  readonly inputs: readonly number[];
}
