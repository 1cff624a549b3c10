import { Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import { controlPointsOf } from '../../store/edits/curve';
import { useView } from '../../store/view';
import { ScissorGuidance } from '../scissor/ScissorGuidance';
import { useShownDesign } from '../shown';
import { Hint, useDragHint } from '../stage/Hint';

export function CurveGuidance(): ReactElement {
  const sketching = useView(({ sketchPlane }) => sketchPlane !== undefined);
  const draggable = useShownDesign((design) => controlPointsOf(design).length > 0);
  const dragHint = useDragHint('a point');
  return (
    <>
      {sketching ? <Hint icon={Pencil}>Draw one stroke. Escape leaves.</Hint> : draggable && dragHint}
      <ScissorGuidance />
    </>
  );
}
