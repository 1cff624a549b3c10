import { ArrowDown, ArrowUp, Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { withFurtherPose } from '../../../design/four-bar-poses/new-pose';
import { type PlanarPosesTask, poseOfRow, type PoseRow } from '../../../design/four-bar-poses/task';
import { MAX_EXACT_POSES, MAX_POSES, spanOf } from '../../../design/poses/task';
import { edit } from '../../../store/design';
import { withoutChoice } from '../../../store/edits/choices';
import { changeTask } from '../../../store/edits/lines';
import { removePose, reorderPose } from '../../../store/edits/poses';
import { select, useView } from '../../../store/view';
import { Button, IconButton } from '../../controls/Button';
import { coordinate } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';
import { HandleRow, HandleRows } from '../../controls/HandleRow';
import { ButtonRow, FieldRow, Note, Section } from '../../controls/Section';
import { usePages } from '../../inspector/pages';
import { formatNumber, formatPoint } from '../../text/numbers';

const FIELDS = [
  { name: 'x', mark: 'X', axis: 'x' },
  { name: 'y', mark: 'Y', axis: 'y' },
  { name: 'angle', mark: '∠', axis: 'z' },
] as const;

function whatFollows(count: number): string {
  if (count < 3) return 'A four-bar takes at least three poses.';
  if (count === 3) return 'Three poses leave both fixed pivots free.';
  if (count === 4) return 'With four poses, the fixed pivots lie on a curve.';
  return count === 5
    ? 'Five poses have at most four dyads. Any two make a four-bar.'
    : 'More than five poses are fitted.';
}

export function PlanarPosesPanel({ task: { poses } }: { readonly task: PlanarPosesTask }): ReactElement {
  const wanted = useView(({ selected }) => (selected?.kind === 'pose' ? selected.index : undefined));
  const { shown, pager } = usePages('Page', [...poses.keys()], MAX_EXACT_POSES, wanted);
  const span = spanOf(poses.map(poseOfRow));
  function add(): void {
    edit((design) => withoutChoice({ ...design, task: withFurtherPose(poses) }));
    select({ kind: 'pose', index: poses.length });
  }
  return (
    <Section title="Poses">
      {pager}
      <HandleRows>
        {shown.map((index) => (
          <Row key={index} row={poses[index]} index={index} count={poses.length} span={span} />
        ))}
      </HandleRows>
      <ButtonRow>
        <Button icon={Plus} unavailable={poses.length >= MAX_POSES} onClick={add}>
          Add pose
        </Button>
      </ButtonRow>
      <Note>{whatFollows(poses.length)}</Note>
    </Section>
  );
}

interface RowProps {
  readonly row: PoseRow;
  readonly index: number;
  readonly count: number;
  readonly span: number;
}

function Row({ row, index, count, span }: RowProps): ReactElement {
  function set(slot: number, value: number): void {
    changeTask('four-bar-poses', (task) => {
      const [x, y, degrees] = task.poses[index].with(slot, value);
      return { ...task, poses: task.poses.with(index, [x, y, degrees]) };
    });
  }
  const tools = (
    <>
      <IconButton
        icon={ArrowUp}
        label="Visit earlier"
        unavailable={index === 0}
        onClick={() => reorderPose(index, index - 1)}
      />
      <IconButton
        icon={ArrowDown}
        label="Visit later"
        unavailable={index === count - 1}
        onClick={() => reorderPose(index, index + 1)}
      />
      <IconButton
        icon={Trash2}
        label="Remove"
        unavailable={count === 1}
        onClick={() => removePose('pose', index)}
      />
    </>
  );
  const summary = `${formatPoint(row.slice(0, 2), span)}, ${formatNumber(Number(row[2].toFixed(1)), 4)}°`;
  return (
    <HandleRow kind="pose" index={index} noun="Pose" summary={summary} tools={tools}>
      <FieldRow>
        {FIELDS.map(({ name, mark, axis }, slot) => (
          <NumberField
            key={name}
            label={`Pose ${index + 1} ${name}`}
            mark={mark}
            axis={axis}
            value={row[slot]}
            scale={name === 'angle' ? WHOLE : span}
            limit={coordinate}
            onCommit={(value) => set(slot, value)}
          />
        ))}
      </FieldRow>
    </HandleRow>
  );
}
