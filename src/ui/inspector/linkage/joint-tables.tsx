import type { ReactElement } from 'react';
import { dhTable } from '../../../linkage/dh';
import type { Linkage } from '../../../linkage/linkage';
import { toDegrees } from '../../../math/angle';
import { Note, Section } from '../../controls/Section';
import { useUnits } from '../../shown';
import { jointName } from '../../text/names';
import { formatInColumn } from '../../text/numbers';
import { Cells, JointRow, Table } from '../Table';

interface JointTableProps {
  readonly linkage: Linkage;
  /** Sets the decimals of lengths. */
  readonly size: number;
}

export function AxesTable({ linkage, size }: JointTableProps): ReactElement {
  const units = useUnits();
  return (
    <Section title="Axes" aside={<Note>motor at {jointName(linkage, linkage.drive)}</Note>}>
      <Table label="Axes" columns={['Joint', 'x', 'y', 'z', 'dx', 'dy', 'dz']}>
        {linkage.joints.map(({ id, axis }, joint) => (
          <JointRow key={id} linkage={linkage} joint={joint}>
            <Cells texts={axis.point.map((value) => formatInColumn(value, size, 3))} />
            <Cells texts={axis.direction.map((value) => formatInColumn(value, 1, 3))} />
          </JointRow>
        ))}
      </Table>
      <Note>A point in {units} and a direction, at drive angle 0.</Note>
    </Section>
  );
}

export function DhTable({ linkage, size }: JointTableProps): ReactElement {
  const units = useUnits();
  const degrees = (radians: number): string => formatInColumn(toDegrees(radians), 180);
  const length = (value: number): string => formatInColumn(value, size);
  return (
    <Section title="DH table" aside={<Note>classic convention</Note>}>
      <Table label="DH table" columns={['Joint', 'θ, °', `d, ${units}`, `a, ${units}`, 'α, °']}>
        {dhTable(linkage).map(({ joint, angle, offset, distance, twist }) => (
          <JointRow key={joint} linkage={linkage} joint={joint}>
            <Cells texts={[degrees(angle), length(offset), length(distance), degrees(twist)]} />
          </JointRow>
        ))}
      </Table>
    </Section>
  );
}
