import type { ReactNode } from 'react';
import { setPose } from '../../../store/edits/poses';
import { VectorFields } from '../../controls/fields/VectorFields';
import { Note } from '../../controls/Section';
import { useUnits } from '../../shown';
import { OrientationEditor } from '../orientation/OrientationEditor';
import { type PosePlace, taskSpan, usePose } from '../pose-at';

export function PoseEditor({ list, index, turns }: PosePlace & { readonly turns: boolean }): ReactNode {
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
      {turns && (
        <>
          <Note>Orientation</Note>
          <OrientationEditor
            quaternion={pose.quaternion}
            onChange={(quaternion) => setPose(list, index, { ...pose, quaternion })}
          />
        </>
      )}
    </>
  );
}
