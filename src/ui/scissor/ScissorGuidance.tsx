import type { ReactElement } from 'react';
import { setRange } from '../../store/edits/curve';
import { fitToView } from '../../store/view';
import { Button } from '../controls/Button';
import { Note } from '../controls/Section';
import { useShown } from '../shown';
import { Card } from '../stage/Card';
import { SearchProgress } from './SearchProgress';

/** How the search is going, or why there is no scissor. */
export function ScissorGuidance(): ReactElement {
  const obstacle = useShown(({ phase, solution }) =>
    phase !== 'solving' && solution?.outcome === 'unsolved' ? solution : undefined,
  );
  if (!obstacle) return <SearchProgress />;
  return (
    <Card tone="warning" message={obstacle.message}>
      {obstacle.boundedPiece && <PieceOffer range={obstacle.boundedPiece} />}
    </Card>
  );
}

function PieceOffer({ range }: { readonly range: readonly [number, number] }): ReactElement {
  function accept(): void {
    setRange(range);
    fitToView();
  }
  return (
    <>
      <Button look="primary" onClick={accept}>
        Draw a bounded piece
      </Button>
      <Note>there and back</Note>
    </>
  );
}
