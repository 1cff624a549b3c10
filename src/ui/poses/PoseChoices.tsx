import type { ReactElement } from 'react';
import { selectSolved } from '../../store/result';
import { Note, Section } from '../controls/Section';
import { ScissorChoices } from '../scissor/ScissorChoices';
import { useShown } from '../shown';
import { FamilyChoice } from './FamilyChoice';

export function PoseChoices(): ReactElement {
  const noLoop = useShown((state) => selectSolved(state)?.noLoop?.message);
  return (
    <>
      <FamilyChoice />
      <ScissorChoices />
      {noLoop !== undefined && (
        <Section title="For a single loop">
          <Note>{noLoop}</Note>
        </Section>
      )}
    </>
  );
}
