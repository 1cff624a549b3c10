import { useThree } from '@react-three/fiber';
import { type ReactElement, useEffect, useState } from 'react';
import { useDesign } from '../../store/design';
import { obstaclesOf } from '../../store/edits/surroundings';
import { want } from '../../store/workshop/making';
import { type Showing, useWorkshop, valueOf } from '../../store/workshop/workshop';
import { useFloor } from '../camera/fit';
import { useDrawing, usePen } from '../ink/drawing';
import type { Palette } from '../ink/palette';
import type { Pen } from '../ink/pen';
import { floorHeight } from '../model/floor-height';
import { shownLinkage } from '../model/placed';
import { drawAxodes, drawBeds, drawParts, drawSpaces } from './draw-made';
import { drawFloor, drawObstacles, drawStand } from './draw-surroundings';
import { Props } from './props';

const PRODUCT_FOR = {
  bars: undefined,
  parts: 'kit',
  bed: 'kit',
  cylinders: 'spaces',
  carved: 'spaces',
} as const satisfies Record<Showing, unknown>;

/** All that the scene has beyond bars and pins. It loads when there is any. */
export default function Fittings({ palette }: { readonly palette: Palette }): ReactElement {
  const [props] = useState(() => new Props());
  const pen = usePen(1);
  const product = useWorkshop(({ showing }) => PRODUCT_FOR[showing]);
  const showAxodes = useWorkshop((state) => state.showAxodes);
  useEffect(() => product && want(product), [product]);
  useEffect(() => (showAxodes ? want('axodes') : undefined), [showAxodes]);
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => {
    invalidate();
    return () => props.sweep();
  }, [invalidate, props]);

  useDrawing(() => {
    pen.begin();
    drawFittings(props, pen, palette);
    pen.end();
    props.sweep();
  });
  return (
    <>
      <primitive object={props} />
      <primitive object={pen} />
    </>
  );
}

function drawFittings(props: Props, pen: Pen, palette: Palette): void {
  const { showing, showAxodes, ...shelf } = useWorkshop.getState();
  const [kit, spaces, axodes] = [valueOf(shelf.kit), valueOf(shelf.spaces), valueOf(shelf.axodes)];
  const placed = shownLinkage();
  if (placed && kit && showing === 'bed') return drawBeds(props, pen, palette, placed.linkage, kit);

  const [{ floor: grid }, height] = [useFloor.getState(), floorHeight()];
  if (grid && height !== undefined) drawFloor(props, palette, grid, height, placed);
  drawObstacles(props, palette, obstaclesOf(useDesign.getState().design), placed);
  if (!placed) return;
  if (kit && showing === 'parts') drawParts(props, palette, placed, kit);
  else drawStand(props, pen, palette, placed);
  if (spaces && (showing === 'cylinders' || showing === 'carved')) drawSpaces(props, placed, spaces[showing]);
  if (axodes && showAxodes) drawAxodes(props, palette, placed, axodes);
}
