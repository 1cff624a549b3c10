import { useThree } from '@react-three/fiber';
import { type ReactElement, useEffect } from 'react';
import { KENNEDY_LINES } from '../../../four-bar/rates/centres';
import { movePoint } from '../../../geometry/pose';
import { type CentresState, useCentres } from '../../../store/four-bar/centres';
import { useDrawing, usePen } from '../../ink/drawing';
import { LAYER } from '../../ink/layers';
import type { Palette } from '../../ink/palette';
import type { Pen } from '../../ink/pen';
import { markerOf, pathsOf, SECONDARY, shownCentres, type ShownCentres } from './shown-centres';

/** In pixels. */
const SIZE = { line: 1, axis: 1.8, path: 1.4, centre: 5, signpost: 14 };

/** A four-bar's instant centres, their lines and their paths. It draws in the frame loop, from the stores. */
export default function Centres({ palette }: { readonly palette: Palette }): ReactElement {
  const pen = usePen(1);
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => {
    invalidate();
    return useCentres.subscribe(() => invalidate());
  }, [invalidate]);

  useDrawing(() => {
    pen.begin();
    const wanted = useCentres.getState();
    const shown = Object.values(wanted).includes(true) ? shownCentres() : undefined;
    if (shown) draw(pen, shown, wanted, palette);
    pen.end();
  });
  return <primitive object={pen} />;
}

function draw(pen: Pen, shown: ShownCentres, wanted: CentresState, palette: Palette): void {
  const { candidate, ground, surface, centres } = shown;
  const colours = [palette.axes[0], palette.axes[1]];
  pen.onLayer(LAYER.path, () => {
    if (wanted.lines)
      for (const names of KENNEDY_LINES)
        pen.polyline(surface.line(names.map((name) => centres[name])), SIZE.line, palette.path);
    if (wanted.paths)
      pathsOf(candidate).forEach((pieces, index) => {
        for (const piece of pieces)
          pen.polyline(
            piece.map((point) => movePoint(ground, point)),
            SIZE.path,
            colours[index],
          );
      });
  });
  if (wanted.axis) pen.polyline(surface.line([centres.P13, centres.P24]), SIZE.axis, palette.warning);
  if (!wanted.centres) return;
  pen.onLayer(LAYER.pen, () => {
    SECONDARY.forEach((name, index) => {
      const marker = markerOf(shown, name);
      if (marker?.towards) pen.arrowhead(marker.at, marker.towards, SIZE.signpost, colours[index]);
      else if (marker) pen.ball(marker.at, pen.pixels(SIZE.centre, marker.at), colours[index]);
    });
  });
}
