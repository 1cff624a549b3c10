import type { ReactElement } from 'react';
import type { LoopCandidate } from '../../../design/solution';
import type { LoopVariety } from '../../../linkage/loop/chain-pairs';
import { Note, Property, Section } from '../../controls/Section';
import { useUnits } from '../../shown';
import { formatNumber } from '../../text/numbers';

const VARIETIES: Record<LoopVariety, { title: string; note: string }> = {
  Bennett: { title: 'Bennett', note: 'Four hinges; opposite links are alike.' },
  'double Bennett': { title: 'Double Bennett', note: 'Two Bennett loops merged into six hinges.' },
  'angle-symmetric': { title: 'Angle-symmetric', note: 'Six hinges; opposite ones turn alike.' },
};

export function LoopFigures({ candidate }: { readonly candidate: LoopCandidate }): ReactElement {
  const { variety, figures, guideMiss } = candidate;
  const units = useUnits();
  const length = (value: number): string => `${formatNumber(value)} ${units}`;
  return (
    <Section title={VARIETIES[variety].title}>
      <Note>{VARIETIES[variety].note}</Note>
      <Property name="Size" note="Widest reach of hinges and tool">
        {length(figures.across)}
      </Property>
      <Property name="Travel" note="Of the tool, turning included">
        {length(figures.travel)}
      </Property>
      <Property name="Fastest joint" note="Against the motor; 1× is even">
        {formatNumber(figures.speedRatio, 2)}×
      </Property>
      <Property name="Steadiness" note="At 0 it is singular and wobbles">
        {formatNumber(figures.margin, 2)}
      </Property>
      {guideMiss !== undefined && (
        <Property name="Guide miss" note="How far it passes the guides">
          {length(guideMiss)}
        </Property>
      )}
      <Note>These rank the candidates. All but the joint’s speed are sampled.</Note>
    </Section>
  );
}
