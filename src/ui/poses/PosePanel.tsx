import type { ReactElement, ReactNode } from 'react';
import { useDesign } from '../../store/design';
import { type PoseList, posesOf } from '../../store/edits/poses';
import { CommandButton } from '../commands/CommandButton';
import { HandleRows } from '../controls/HandleRow';
import { ButtonRow, Note, Section } from '../controls/Section';
import { POSE_COMMANDS } from './commands';
import { PoseRow } from './PoseRow';

export function PosePanel(): ReactElement {
  return (
    <>
      <Section title="Poses" aside={<Note>met exactly, in order</Note>}>
        <PoseRows list="pose" />
        <ButtonRow>
          <CommandButton command={POSE_COMMANDS.addPose} look="outlined" worded />
          <CommandButton command={POSE_COMMANDS.import} look="outlined" worded />
        </ButtonRow>
      </Section>
      <Section title="Guides" aside={<Note>passed nearby</Note>}>
        <PoseRows list="guide" />
        <ButtonRow>
          <CommandButton command={POSE_COMMANDS.addGuide} look="outlined" worded />
        </ButtonRow>
      </Section>
    </>
  );
}

function PoseRows({ list }: { readonly list: PoseList }): ReactNode {
  const count = useDesign(({ design }) => posesOf(design, list).length);
  if (count === 0) return null;
  return (
    <HandleRows>
      {Array.from({ length: count }, (_, index) => (
        <PoseRow key={index} list={list} index={index} />
      ))}
    </HandleRows>
  );
}
