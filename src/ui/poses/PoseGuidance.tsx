import { Move } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Suggestion } from '../../design/solution';
import { angleBetween } from '../../geometry/quaternion';
import { distance } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { acceptSuggestion } from '../../store/edits/poses';
import { Button } from '../controls/Button';
import { Note } from '../controls/Section';
import { useShown, useUnits } from '../shown';
import { Card } from '../stage/Card';
import { formatDegrees, formatInColumn } from '../text/numbers';
import { taskSpan, usePose } from './pose-at';
import styles from './poses.module.css';

export function PoseGuidance(): ReactNode {
  const obstacle = useShown(({ solution }) =>
    solution?.outcome === 'unsolved' ? solution.message : undefined,
  );
  const suggestion = useShown((state) => state.suggestion);
  const edited = useHasEdited();

  if (obstacle !== undefined) {
    return (
      <Card tone="warning" message={obstacle}>
        {suggestion === 'searching' ? (
          <Note>Looking for the smallest move that helps…</Note>
        ) : (
          suggestion && <Offer suggestion={suggestion} />
        )}
      </Card>
    );
  }
  return (
    !edited && (
      <p className={styles.hint}>
        <Move />
        Drag a pose
      </p>
    )
  );
}

function useHasEdited(): boolean {
  const editing = useDesign(({ arrival }) => arrival === 'edited');
  const [edited, setEdited] = useState(false);
  if (editing && !edited) setEdited(true);
  return edited;
}

function Offer({ suggestion: { index, pose: ghost } }: { readonly suggestion: Suggestion }): ReactElement {
  const pose = usePose({ list: 'pose', index }) ?? ghost;
  const shift = formatInColumn(distance(pose.position, ghost.position), taskSpan());
  const turn = formatDegrees(angleBetween(pose.quaternion, ghost.quaternion));
  const units = useUnits();
  return (
    <>
      <Button look="primary" onClick={acceptSuggestion}>{`Move pose ${index + 1} to the ghost`}</Button>
      <Note>
        by {shift} {units} and {turn}
      </Note>
    </>
  );
}
