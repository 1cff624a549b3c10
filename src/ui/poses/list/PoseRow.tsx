import { memo, type ReactElement, type ReactNode } from 'react';
import { useDesign } from '../../../store/design';
import { isFitted } from '../../../store/edits/targets';
import { CommandButton } from '../../commands/CommandButton';
import { HandleRow } from '../../controls/HandleRow';
import { formatPoint } from '../../text/numbers';
import { POSE_COMMANDS } from '../commands';
import { type PosePlace, taskSpan, usePointsOnly, usePose } from '../pose-at';
import { HoldPin, MissInBrief, MissInFull } from './Miss';
import { PoseEditor } from './PoseEditor';

const { earlier, later, makeGuide, makePose, remove } = POSE_COMMANDS;

const ROWS = {
  pose: { noun: 'Pose', tools: [earlier, later, makeGuide, remove] },
  fitted: { noun: 'Pose', tools: [earlier, later, remove] },
  point: { noun: 'Point', tools: [earlier, later, remove] },
  guide: { noun: 'Guide', tools: [makePose, remove] },
};

export const PoseRow = memo(function PoseRow({ list, index }: PosePlace): ReactElement {
  const point = usePointsOnly();
  const fitted = useDesign(({ design }) => list === 'pose' && isFitted(design));
  const { noun, tools } = ROWS[point ? 'point' : fitted ? 'fitted' : list];
  const whereabouts = <Whereabouts list={list} index={index} />;
  return (
    <HandleRow
      kind={list}
      index={index}
      noun={noun}
      summary={fitted ? <MissInBrief index={index} otherwise={whereabouts} /> : whereabouts}
      tools={tools.map((command) => (
        <CommandButton key={command.label} command={command} />
      ))}
      toggle={fitted && <HoldPin index={index} />}
    >
      <PoseEditor list={list} index={index} turns={!point} />
      {fitted && <MissInFull index={index} />}
    </HandleRow>
  );
});

function Whereabouts(place: PosePlace): ReactNode {
  const pose = usePose(place);
  return pose && formatPoint(pose.position, taskSpan());
}
