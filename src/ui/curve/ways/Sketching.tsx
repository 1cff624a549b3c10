import { Pencil, PencilOff } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { type SketchPlane, useView } from '../../../store/view';
import { Button } from '../../controls/Button';
import { ButtonRow, Note } from '../../controls/Section';
import { Segmented } from '../../controls/Segmented';

const PLANES: readonly { value: SketchPlane; name: string }[] = [
  { value: 'xy', name: 'Ground' },
  { value: 'xz', name: 'Front' },
  { value: 'yz', name: 'Side' },
  { value: 'view', name: 'Facing me' },
];

const drawOn = (sketchPlane: SketchPlane | undefined): void => useView.setState({ sketchPlane });

export function Sketching(): ReactElement {
  const [plane, setPlane] = useState<SketchPlane>('xy');
  const drawing = useView(({ sketchPlane }) => sketchPlane !== undefined);
  useEffect(() => () => drawOn(undefined), []);

  function choose(chosen: SketchPlane): void {
    setPlane(chosen);
    if (drawing) drawOn(chosen);
  }

  return (
    <>
      <Note>Draw one stroke in the scene, on this plane. It takes the place of this curve.</Note>
      <Segmented label="Plane to draw on" options={PLANES} value={plane} onChange={choose} />
      <ButtonRow>
        <Button
          look={drawing ? 'outlined' : 'primary'}
          icon={drawing ? PencilOff : Pencil}
          onClick={() => drawOn(drawing ? undefined : plane)}
        >
          {drawing ? 'Stop drawing' : 'Start drawing'}
        </Button>
      </ButtonRow>
    </>
  );
}
