import type { ReactNode } from 'react';
import { Note, Section } from '../controls/Section';
import { DualQuaternionTable } from '../inspector/Table';
import { useShownDesign } from '../shown';
import { formatNumber, superscript } from '../text/numbers';

/** A fraction stays as the file has it. */
const written = (entry: number | string): string =>
  typeof entry === 'number' ? formatNumber(entry, 4) : entry;

export function MotionPanel(): ReactNode {
  const task = useShownDesign((design) => design.task);
  if (task.kind !== 'motion') return null;
  const rows = task.coefficients.map((parts, power) => ({
    name: `t${superscript(power)}`,
    texts: parts.map(written),
  }));
  return (
    <Section title="Motion polynomial" aside={<Note>read only</Note>}>
      <DualQuaternionTable label="Coefficients" heading="C" rows={rows.toReversed()} />
      <Note>To change the coefficients, edit the design file and open it again.</Note>
    </Section>
  );
}
