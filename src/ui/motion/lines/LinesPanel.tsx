import { ArrowUpDown } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LinesTask } from '../../../design/lines/task';
import { ORIGIN, subtract } from '../../../geometry/vector';
import { setLine } from '../../../store/edits/lines';
import { IconButton } from '../../controls/Button';
import { Note, Section } from '../../controls/Section';
import { LineRows } from '../LineRows';

export function LinesPanel({ task: { lines } }: { readonly task: LinesTask }): ReactElement {
  const reverse = (index: number): void =>
    setLine(index, { ...lines[index], direction: subtract(ORIGIN, lines[index].direction) });
  return (
    <Section title="Lines">
      <LineRows
        tools={(index) => (
          <IconButton icon={ArrowUpDown} label={`Reverse line ${index + 1}`} onClick={() => reverse(index)} />
        )}
      />
      <Note>
        A Bennett linkage carries a line through these three, in order, pointing as they do. The tool stays
        near their points.
      </Note>
    </Section>
  );
}
