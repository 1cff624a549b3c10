import type { ReactElement, ReactNode } from 'react';
import { isSingleLoop } from '../../../linkage/linkage';
import { selectSolved } from '../../../store/result';
import { FoldedSection, Note, Section } from '../../controls/Section';
import { useShown } from '../../shown';
import { Algebra } from './Algebra';
import { FigureList } from './FigureList';
import { AxesTable, DhTable } from './joint-tables';

export function LinkageTab({ choices }: { readonly choices: ReactNode }): ReactElement {
  const chosen = useShown((state) => selectSolved(state)?.chosen);
  if (!chosen) {
    return (
      <Section title="Nothing to measure yet">
        <Note>Figures, axes and algebra appear here once there is a linkage.</Note>
      </Section>
    );
  }
  const { linkage, figures } = chosen;
  return (
    <>
      {chosen.kind === 'loop' && <FigureList candidate={chosen} />}
      {choices}
      <AxesTable linkage={linkage} size={figures.across} />
      {isSingleLoop(linkage) && <DhTable linkage={linkage} size={figures.across} />}
      <FoldedSection title="The algebra">
        <Algebra linkage={linkage} />
      </FoldedSection>
    </>
  );
}
