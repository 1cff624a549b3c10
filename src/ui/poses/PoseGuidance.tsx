import type { ReactElement, ReactNode } from 'react';
import type { Suggestion } from '../../design/solution';
import { angleBetween } from '../../geometry/quaternion';
import { distance } from '../../geometry/vector';
import { acceptSuggestion } from '../../store/edits/poses';
import { Button } from '../controls/Button';
import { Note } from '../controls/Section';
import { useShown, useUnits } from '../shown';
import { Card } from '../stage/Card';
import { useDragHint } from '../stage/Hint';
import { formatDegrees, formatInColumn } from '../text/numbers';
import { taskSpan, usePose } from './pose-at';

export function PoseGuidance(): ReactNode {
  const obstacle = useShown(({ solution }) =>
    solution?.outcome === 'unsolved' ? solution.message : undefined,
  );
  const suggestion = useShown((state) => state.suggestion);
  const hint = useDragHint('a pose');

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
  return hint;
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
