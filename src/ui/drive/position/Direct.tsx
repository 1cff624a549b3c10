/* Direct kinematics: the tool and the joints at the drive angle of the moment, whole turns included. */
import { type ReactElement, useMemo } from 'react';
import { TRAJECTORY_RANGES } from '../../../design/drive/fields';
import type { Candidate } from '../../../design/solution';
import { toRollPitchYaw } from '../../../geometry/orientation';
import { jointSpeed } from '../../../linkage/drive/joint-motion';
import { toolMover } from '../../../linkage/drive/rates';
import type { Joint, Linkage } from '../../../linkage/linkage';
import { jointValue } from '../../../linkage/place';
import { toDegrees, toRadians } from '../../../math/angle';
import { pause, turnTo } from '../../../store/playback';
import { useView } from '../../../store/view';
import { between } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import { Note, Property, Section } from '../../controls/Section';
import { usePages } from '../../inspector/pages';
import { Cells, JointRow, Table } from '../../inspector/Table';
import { useUnits } from '../../shown';
import { formatInColumn, formatNumber } from '../../text/numbers';
import { useUnwrappedAngle } from '../../timeline/drive-angle';

const ANGLES = between(...TRAJECTORY_RANGES.angle);
const JOINTS_PER_PAGE = 10;

const degrees = (radians: number): string => formatInColumn(toDegrees(radians), 180, 5);

export function ToolAtAngle({ candidate }: { readonly candidate: Candidate }): ReactElement {
  const { linkage, figures } = candidate;
  const [angle, units] = [useUnwrappedAngle(), useUnits()];
  const { position, quaternion } = useMemo(() => toolMover(linkage), [linkage])(angle);
  return (
    <Section title="From angle to pose">
      {/* A value that ran on would wipe out what is being typed. */}
      <div onFocus={pause}>
        <Property name="Drive angle" note="Any sign, any number of turns">
          <NumberField
            label="Drive angle, unwrapped"
            unit="°"
            value={toDegrees(angle)}
            scale={360}
            limit={ANGLES}
            onCommit={(typed) => turnTo(toRadians(typed))}
          />
        </Property>
      </div>
      <Table label="Tool pose" columns={['Tool', 'x', 'y', 'z']}>
        <tr>
          <th scope="row">Position, {units}</th>
          <Cells texts={position.map((value) => formatInColumn(value, figures.across, 5))} />
        </tr>
        <tr>
          <th scope="row">Roll, pitch, yaw, °</th>
          <Cells texts={toRollPitchYaw(quaternion).map(degrees)} />
        </tr>
      </Table>
    </Section>
  );
}

function readingsOf(joint: Joint, angle: number, units: string): string[] {
  if (joint.ball) return ['ball', ''];
  const [value, speed] = [jointValue(joint, angle), jointSpeed(joint, angle)];
  if (!joint.slides) return [degrees(value), formatInColumn(speed, 1)];
  return [`${formatNumber(value, 4)} ${units}`, `${formatNumber(speed, 4)} ${units}/rad`];
}

export function JointAngles({ linkage }: { readonly linkage: Linkage }): ReactElement {
  const [angle, units] = [useUnwrappedAngle(), useUnits()];
  const lit = useView(({ hovered }) => (hovered?.kind === 'hinge' ? hovered.index : undefined));
  const { shown, pager } = usePages('Page of joints', [...linkage.joints.entries()], JOINTS_PER_PAGE, lit);
  return (
    <Section title="Joints" aside={<Note>turned since drive angle 0</Note>}>
      {pager}
      <Table label="Joint angles" columns={['Joint', 'Angle, °', 'Speed, × drive']}>
        {shown.map(([joint, hinge]) => (
          <JointRow key={hinge.id} linkage={linkage} joint={joint}>
            <Cells texts={readingsOf(hinge, angle, units)} />
          </JointRow>
        ))}
      </Table>
    </Section>
  );
}
