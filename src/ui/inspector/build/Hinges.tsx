import { Lock, LockOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { type FixedHinges, hingePlace, type Stations } from '../../../bodies/stations';
import type { Candidate } from '../../../design/solution';
import { fixHinge, freeHinge } from '../../../store/edits/choices';
import { IconButton } from '../../controls/Button';
import { coordinate } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import { Note, Section } from '../../controls/Section';
import { useUnits } from '../../shown';
import { jointName } from '../../text/names';
import { JointRow, Table } from '../Table';

interface HingesProps {
  readonly candidate: Candidate;
  readonly stations: Stations;
  readonly fixed: FixedHinges;
}

export function Hinges({ candidate: { linkage, figures }, stations, fixed }: HingesProps): ReactElement {
  const units = useUnits();
  return (
    <Section title="Hinges">
      <Note>Type a place along the axis, or drag the hinge, to fix it. The search places the rest.</Note>
      <Table label="Hinges" columns={['Joint', 'Place', 'Fixed']}>
        {linkage.joints.map(({ id }, joint) => {
          const name = jointName(linkage, joint);
          const isFixed = Object.hasOwn(fixed, id);
          const place = isFixed ? fixed[id] : hingePlace(stations, joint);
          return (
            <JointRow key={id} linkage={linkage} joint={joint}>
              <td>
                <NumberField
                  label={`Place of hinge ${name}`}
                  unit={units}
                  value={place}
                  scale={figures.across}
                  limit={coordinate}
                  onCommit={(value) => fixHinge(joint, value)}
                />
              </td>
              <td>
                <IconButton
                  label={`Fix hinge ${name}`}
                  icon={isFixed ? Lock : LockOpen}
                  aria-pressed={isFixed}
                  onClick={() => (isFixed ? freeHinge(joint) : fixHinge(joint, place))}
                />
              </td>
            </JointRow>
          );
        })}
      </Table>
    </Section>
  );
}
