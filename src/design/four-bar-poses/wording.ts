/* What is said of a four-bar's way through its poses. */
import type { FourBarCandidate } from '../solution';

type Passage = NonNullable<FourBarCandidate['passage']>;

/** Beyond so many, poses are counted and not listed. */
const LISTED = 4;

export function describeDefect({ defect, astray }: Passage): string | undefined {
  const numbers = astray.map((index) => index + 1).join(', ');
  const poses =
    astray.length > LISTED ? `${astray.length} poses` : `pose${astray.length > 1 ? 's' : ''} ${numbers}`;
  return (
    defect &&
    {
      circuit: `circuit defect: it must be taken apart to reach ${poses}`,
      branch: `branch defect: a dead point lies before ${poses}`,
      order: 'order defect: it passes the poses out of order',
    }[defect]
  );
}
