import { pointAlong } from '../../geometry/line';
import { unit } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { linesOf } from '../../store/edits/lines';
import { isHandle, useView } from '../../store/view';
import type { Palette } from '../ink/palette';
import type { Pen } from '../ink/pen';

/** In pixels. */
const [REACH, WIDTH, TIP] = [90, 2, 3.5];

/** The lines that can be dragged. A ball marks the end that each points to. */
export function drawLines(pen: Pen, palette: Palette): void {
  const { selected, hovered } = useView.getState();
  linesOf(useDesign.getState().design).forEach(({ point, direction }, index) => {
    const lit = isHandle(selected, 'line', index) || isHandle(hovered, 'line', index);
    const colour = lit ? palette.accent : palette.ink;
    const [tail, head] = [-REACH, REACH].map((reach) =>
      pointAlong({ point, direction: unit(direction) }, pen.pixels(reach, point)),
    );
    pen.stroke(tail, head, WIDTH, colour);
    pen.ball(head, pen.pixels(TIP, head), colour);
  });
}
