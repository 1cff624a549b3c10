import type { ReactElement } from 'react';
import { AXES_ALONE } from '../../../design/bodies/advice';
import { Note, Section } from '../../controls/Section';

export function AxesAlone(): ReactElement {
  return (
    <Section title="Axes only">
      <Note>{AXES_ALONE} Pick one of those, if the strip under the scene has any.</Note>
    </Section>
  );
}
