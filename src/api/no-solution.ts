/** The input is valid, but no machine was found for it. The message says why, and what to try. */
export class NoSolution extends Error {
  override readonly name = 'NoSolution';
}
