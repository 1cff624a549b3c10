/**
 * A long computation that pauses between steps. It yields its best result so far, or nothing when it has no
 * news. A worker uses the pauses to report and to cancel; everything else just calls `finish`.
 */
export type Stepwise<Result, Interim = never> = Generator<Interim | undefined, Result, void>;

export function finish<Result, Interim>(steps: Stepwise<Result, Interim>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs `steps` inside another computation, which rewords or withholds each interim result. */
export function* relay<Result, Inner, Outer>(
  steps: Stepwise<Result, Inner>,
  reword: (interim: Inner) => Outer | undefined,
): Stepwise<Result, Outer> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield step.value === undefined ? undefined : reword(step.value);
  }
}
