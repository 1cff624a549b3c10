import { Check } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import type { BennettAnalysis } from '../../../design/joints/analyse';
import { motionTask } from '../../../design/joints/motion';
import type { BennettTask, TypedDhRow } from '../../../design/joints/task';
import { shownCandidate } from '../../../store/edits/choices';
import { changeDhRow } from '../../../store/edits/joints';
import { changeTask } from '../../../store/edits/lines';
import { notify } from '../../../store/notices';
import { Button } from '../../controls/Button';
import { between, coordinate, positiveLength } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import { FieldRow, Note, Property, Section } from '../../controls/Section';
import { Segmented } from '../../controls/Segmented';
import { Cells, Table } from '../../inspector/Table';
import { useUnits } from '../../shown';
import { formatInColumn, formatNumber } from '../../text/numbers';
import { useAnalysis } from '../../analysis';
import { LineRows } from '../LineRows';
import { MotionAlgebra } from '../polynomial/MotionAlgebra';

const FORMS = [
  { value: 'dh', name: 'DH table' },
  { value: 'axes', name: 'Four axes' },
] as const;

const ANGLE = { scale: 180, limit: between(-360, 360) };

const replaceTask = (task: BennettTask): void => changeTask('bennett', () => task);

export function BennettPanel({ task }: { readonly task: BennettTask }): ReactElement {
  const { analysis, stale } = useAnalysis(task);
  const closed = analysis && !('outcome' in analysis) ? analysis : undefined;
  const motion = useMemo(() => closed && motionTask(closed.coefficients), [closed]);
  function convert(form: 'dh' | 'axes'): void {
    const axes = shownCandidate()?.linkage.joints.map(({ axis }) => axis);
    if (!closed || stale || !axes)
      return notify('error', 'Only a linkage that closes, or nearly, can be converted.');
    replaceTask(form === 'dh' ? { kind: 'bennett', dh: closed.dh } : { kind: 'bennett', axes });
  }
  return (
    <>
      <Section title="Bennett linkage">
        <Segmented label="Form" options={FORMS} value={task.dh ? 'dh' : 'axes'} onChange={convert} />
        {task.dh ? <Rows rows={task.dh} /> : <LineRows />}
      </Section>
      {closed && <Correction {...{ closed, stale }} />}
      {motion && <MotionAlgebra motion={motion} />}
    </>
  );
}

function Rows({ rows }: { readonly rows: readonly TypedDhRow[] }): ReactElement {
  const scale = Math.max(...rows.map(({ a }) => a));
  return (
    <>
      <Note>
        From each axis to the next: length a and offset d in {useUnits()}, twist α in degrees. The last row is
        the ground.
      </Note>
      {rows.map(({ a, alpha, d = 0 }, row) => (
        <FieldRow key={row}>
          <NumberField
            label={`Length ${row + 1}`}
            mark="a"
            value={a}
            scale={scale}
            limit={positiveLength}
            onCommit={(typed) => changeDhRow(row, { a: typed })}
          />
          <NumberField
            label={`Twist ${row + 1}`}
            mark="α"
            value={alpha}
            {...ANGLE}
            onCommit={(typed) => changeDhRow(row, { alpha: typed })}
          />
          <NumberField
            label={`Offset ${row + 1}`}
            mark="d"
            value={d}
            scale={scale}
            limit={coordinate}
            onCommit={(typed) => changeDhRow(row, { d: typed })}
          />
        </FieldRow>
      ))}
      <Property name="Angle θ₁" note="Of the first joint, at home">
        <NumberField
          label="First joint’s angle"
          unit="°"
          placeholder="90"
          value={rows[0].theta}
          {...ANGLE}
          onCommit={(theta) => changeDhRow(0, { theta })}
          onClear={() => changeDhRow(0, { theta: undefined })}
        />
      </Property>
    </>
  );
}

function Correction({
  closed,
  stale,
}: {
  readonly closed: BennettAnalysis;
  readonly stale: boolean;
}): ReactElement {
  const { closes, corrected, changes, bennettRatio } = closed;
  const units = useUnits();
  const length = (value: number): string => formatInColumn(value, bennettRatio, 5);
  const degrees = (value: number): string => formatInColumn(value, 180, 5);
  const ratio = (
    <Property name="Bennett ratio" note="a / sin α">
      {formatNumber(bennettRatio, 5)} {units}
    </Property>
  );
  if (closes) return <Section title="It closes as given">{ratio}</Section>;
  const { dh } = corrected;
  return (
    <Section title="Corrected to close">
      <Note>
        As given it would jam. The scene and the motion are those of the nearest Bennett linkage
        {dh && ', which has no offsets'}.
      </Note>
      <Table
        label="Correction"
        columns={dh ? ['Row', 'a', 'by', 'α', 'by'] : ['Axis', `Shift, ${units}`, 'Turn, °']}
      >
        {changes.map((change, row) => (
          <tr key={row}>
            <th scope="row">{row + 1}</th>
            {dh && <td>{length(dh[row].a)}</td>}
            <td>{length(change.length)}</td>
            <Cells texts={[...(dh ? [degrees(dh[row].alpha)] : []), degrees(change.degrees)]} />
          </tr>
        ))}
      </Table>
      {ratio}
      <Button look="outlined" icon={Check} unavailable={stale} onClick={() => replaceTask(corrected)}>
        Take the corrected {dh ? 'table' : 'axes'}
      </Button>
    </Section>
  );
}
