import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissNotice, useNotices } from '../../store/notices';
import { solveAgain } from '../../store/solving/solving';
import { Button } from '../controls/Button';
import { useShown } from '../shown';
import { Card } from './Card';

/** More would bury the scene. Older ones come back as these are dismissed. */
const NOTICES_SHOWN = 3;

export function Notices(): ReactNode {
  const { notices } = useNotices();
  return notices
    .slice(-NOTICES_SHOWN)
    .map(({ id, tone, text }) => (
      <Card key={id} tone={tone} message={text} onDismiss={() => dismissNotice(id)} />
    ));
}

export function Failure(): ReactNode {
  const failure = useShown((state) => state.failure);
  if (failure === undefined) return null;
  return (
    <Card tone="error" message={`Solving failed, and your design is unchanged. ${failure}`}>
      <Button look="primary" icon={RotateCw} onClick={solveAgain}>
        Try again
      </Button>
    </Card>
  );
}
