import { memo, type ReactElement, type ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { HandleRow } from '../controls/HandleRow';
import { formatPoint } from '../text/numbers';
import { POSE_COMMANDS } from './commands';
import { type PosePlace, taskSpan, usePose } from './pose-at';
import { PoseEditor } from './PoseEditor';

const { earlier, later, makeGuide, makePose, remove } = POSE_COMMANDS;

const LISTS = {
  pose: { noun: 'Pose', tools: [earlier, later, makeGuide, remove] },
  guide: { noun: 'Guide', tools: [makePose, remove] },
};

export const PoseRow = memo(function PoseRow({ list, index }: PosePlace): ReactElement {
  const { noun, tools } = LISTS[list];
  return (
    <HandleRow
      kind={list}
      index={index}
      noun={noun}
      summary={<Whereabouts list={list} index={index} />}
      tools={tools.map((command) => (
        <CommandButton key={command.label} command={command} />
      ))}
    >
      <PoseEditor list={list} index={index} />
    </HandleRow>
  );
});

function Whereabouts(place: PosePlace): ReactNode {
  const pose = usePose(place);
  return pose && formatPoint(pose.position, taskSpan());
}
