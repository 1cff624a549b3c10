import { type ReactElement, useState } from 'react';
import { poseOfStudyPoint } from '../../../../four-bar/study/dh-chain';
import { dualQuaternionOf, ONE } from '../../../../geometry/dual-quaternion';
import type { Pose } from '../../../../geometry/pose';
import { angleBetween, alignSign, NO_ROTATION } from '../../../../geometry/quaternion';
import { unit } from '../../../../geometry/vector';
import { coordinate } from '../../../controls/fields/limits';
import { NumberField } from '../../../controls/fields/NumberField';
import { FoldedSection, Note, Property } from '../../../controls/Section';
import { formatDegrees, formatPoint } from '../../../text/numbers';
import styles from '../analysis.module.css';

/** A turn by less than this, in radians, has no axis but rounding's. */
const UNTURNED = 1e-7;

export function PoseLines({ pose, size }: { readonly pose: Pose; readonly size: number }): ReactElement {
  const angle = angleBetween(pose.quaternion, NO_ROTATION);
  const [x, y, z] = alignSign(pose.quaternion, NO_ROTATION);
  return (
    <>
      <Property name="Position">{formatPoint(pose.position, size / 100)}</Property>
      <Property name="Turned by">{formatDegrees(angle)}</Property>
      {angle > UNTURNED && <Property name="About">{formatPoint(unit([x, y, z]), 0.1)}</Property>}
    </>
  );
}

const COMPLAINTS = {
  'no rotation': 'All four x are zero, which no pose has.',
  'off the quadric': 'This is no pose: x₀y₀ + x₁y₁ + x₂y₂ + x₃y₃ must be zero.',
};

/** The way back, from typed Study parameters to a pose. */
export function StudyPoint({ size }: { readonly size: number }): ReactElement {
  const [point, setPoint] = useState(ONE);
  const pose = poseOfStudyPoint(point);
  return (
    <FoldedSection title="From Study parameters to a pose">
      <Note>x₀ to x₃, and below them y₀ to y₃. Any multiple will do.</Note>
      <div className={styles.rows}>
        {point.map((value, part) => (
          <NumberField
            key={part}
            label={`Study parameter ${part < 4 ? 'x' : 'y'}${part % 4}`}
            value={value}
            scale={1}
            limit={coordinate}
            onCommit={(typed) =>
              setPoint(dualQuaternionOf((index) => (index === part ? typed : point[index])))
            }
          />
        ))}
      </div>
      {typeof pose === 'string' ? <Note>{COMPLAINTS[pose]}</Note> : <PoseLines pose={pose} size={size} />}
    </FoldedSection>
  );
}
