import type { ReactNode } from 'react';
import type { Vec3 } from '../../geometry/vector';
import { setPose } from '../../store/edits/poses';
import { coordinate } from '../controls/limits';
import { NumberField } from '../controls/NumberField';
import { Note } from '../controls/Section';
import { useUnits } from '../shown';
import { OrientationEditor } from './orientation/OrientationEditor';
import { type PosePlace, taskSpan, usePose } from './pose-at';
import styles from './poses.module.css';

const AXES = ['x', 'y', 'z'] as const;

export function PoseEditor({ list, index }: PosePlace): ReactNode {
  const pose = usePose({ list, index });
  const units = useUnits();
  if (!pose) return null;

  const span = taskSpan();
  const moveTo = (position: Vec3): void => setPose(list, index, { ...pose, position });
  return (
    <div className={styles.editor}>
      <Note>Position, {units}</Note>
      <div className={styles.triple}>
        {AXES.map((axis, slot) => (
          <NumberField
            key={axis}
            label={`Position ${axis}`}
            mark={axis.toUpperCase()}
            axis={axis}
            value={pose.position[slot]}
            scale={span}
            limit={coordinate}
            onCommit={(value) => {
              const [x, y, z] = pose.position.with(slot, value);
              moveTo([x, y, z]);
            }}
          />
        ))}
      </div>
      <Note>Orientation</Note>
      <OrientationEditor
        quaternion={pose.quaternion}
        onChange={(quaternion) => setPose(list, index, { ...pose, quaternion })}
      />
    </div>
  );
}
