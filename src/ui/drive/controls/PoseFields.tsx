import type { ReactElement } from 'react';
import type { Pose } from '../../../geometry/pose';
import { VectorFields } from '../../controls/fields/VectorFields';
import { AngleFields } from '../../poses/orientation/AngleFields';
import styles from '../drive.module.css';

interface PoseFieldsProps {
  readonly label: string;
  readonly pose: Pose;
  readonly scale: number;
  readonly positionOnly?: boolean;
  readonly onChange: (pose: Pose) => void;
}

export function PoseFields({ label, pose, scale, positionOnly, onChange }: PoseFieldsProps): ReactElement {
  return (
    <div className={styles.stack} role="group" aria-label={label}>
      <VectorFields
        label={label}
        value={pose.position}
        scale={scale}
        onCommit={(position) => onChange({ ...pose, position })}
      />
      {!positionOnly && (
        <AngleFields
          quaternion={pose.quaternion}
          onChange={(quaternion) => onChange({ ...pose, quaternion })}
        />
      )}
    </div>
  );
}
