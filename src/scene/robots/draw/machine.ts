import { advance, ORIGIN, UNIT_AXES } from '../../../geometry/vector';
import { colourOf } from '../../../robots/figure/paints';
import { primitivesOf } from '../../../robots/figure/solids';
import type { Figure } from '../../../robots/model/figure';
import type { Placed } from '../../../store/robots/placed';
import { drawFrame } from '../../draw/markers';
import type { Palette } from '../../ink/palette';
import type { Pen } from '../../ink/pen';

/** How far a hinge's axis is drawn to either side, as a share of the robot's size. */
const AXIS_REACH = 0.22;

/** In its own paints, or all in one colour. */
export function drawSolids(pen: Pen, figure: Figure, size: number, tint?: string): void {
  for (const solid of primitivesOf(figure, size)) {
    const colour = tint ?? colourOf(solid.paint);
    if (solid.shape === 'cylinder') pen.drum(solid.from, solid.to, solid.radius, colour);
    else if (solid.shape === 'sphere') pen.ball(solid.centre, solid.radius, colour);
    else if (solid.shape === 'box') pen.bar(solid.from, solid.to, solid.side, colour);
    else pen.facet(...solid.corners, colour);
  }
}

/** The hinges' axes, and the frames of the base and the platform. */
export function drawAxes(pen: Pen, palette: Palette, { figure, robot, assembly }: Placed): void {
  const reach = AXIS_REACH * robot.size;
  for (const part of figure.parts) {
    if (part.shape !== 'revolute') continue;
    pen.dashes(advance(part.at, part.axis, -reach), advance(part.at, part.axis, reach), 1, palette.ink);
  }
  UNIT_AXES.forEach((axis, index) =>
    pen.arrow(ORIGIN, advance(ORIGIN, axis, reach), 1.6, palette.axes[index]),
  );
  drawFrame(pen, palette, assembly.platform);
}
