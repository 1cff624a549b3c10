import type { ReactNode } from 'react';
import { setPose } from '../../store/edits/poses';
import { Note } from '../controls/Section';
import { VectorFields } from '../controls/fields/VectorFields';
import { useUnits } from '../shown';
import { OrientationEditor } from './orientation/OrientationEditor';
import { type PosePlace, taskSpan, usePose } from './pose-at';

export function PoseEditor({ list, index }: PosePlace): ReactNode {
  const pose = usePose({ list, index });
  const units = useUnits();
  if (!pose) return null;
  return (
    <>
      <Note>Position, {units}</Note>
      <VectorFields
        label="Position"
        value={pose.position}
        scale={taskSpan()}
        onCommit={(position) => setPose(list, index, { ...pose, position })}
      />
      <Note>Orientation</Note>
      <OrientationEditor
        quaternion={pose.quaternion}
        onChange={(quaternion) => setPose(list, index, { ...pose, quaternion })}
      />
    </>
  );
}
