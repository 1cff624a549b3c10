import type { ReactElement } from 'react';
import type { CurveReport } from '../../design/solution';
import { selectSolved } from '../../store/result';
import { Note, Property, Section } from '../controls/Section';
import { ScissorChoices } from '../scissor/ScissorChoices';
import { useShown } from '../shown';

export default function CurveDetails(): ReactElement {
  const curve = useShown((state) => selectSolved(state)?.curve);
  return (
    <>
      <ScissorChoices />
      {curve && <LinkCount curve={curve} />}
    </>
  );
}

/** The bound is that of Li, Schicho and Schröcker, "Kempe's Universality Theorem for Rational Space Curves" (2018). */
function LinkCount({ curve: { degree, circularity, fit } }: { readonly curve: CurveReport }): ReactElement {
  const links = 3 * degree - 4 * circularity + 2;
  const joints = (9 * degree) / 2 - 6 * circularity + 1;
  return (
    <Section title={fit ? 'The fitted curve' : 'The curve'}>
      <Property name="Degree" note="How intricate; each unit costs 3 links">
        {degree}
      </Property>
      <Property name="Circularity" note="How like a circle; each unit saves 4">
        {circularity}
      </Property>
      <Note>
        Such a curve never needs more than {links} links and {joints} joints.
      </Note>
    </Section>
  );
}
