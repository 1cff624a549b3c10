/* A see-through 8R linkage: round the Bennett linkage that a lock leaves of it, or where its given axes lie. */
import { moveLine } from '../../geometry/pose';
import type { Line } from '../../geometry/line';
import { linkColour } from '../../linkage/colours';
import type { Linkage } from '../../linkage/linkage';
import { placedAxes, placer } from '../../linkage/place';
import { jointsOfMotor, otherMotor } from '../../linkage/ungeared/two-motors';
import { shownCandidate } from '../../store/edits/choices';
import { givenAngles, motorAnglesOf, twoMotorsOf } from '../../store/motors';
import { usePlayback } from '../../store/playback';
import { useView } from '../../store/view';
import type { Palette } from '../ink/palette';
import type { Pen } from '../ink/pen';
import type { PlacedLinkage } from '../model/placed';

/** In pixels. */
const SIZE = { rod: 2.2, hinge: 4.4, lock: 5.5, axis: 1.2 };

export function drawEightBar(solid: Pen, faint: Pen, palette: Palette, placed: PlacedLinkage): void {
  const candidate = shownCandidate();
  const whole = twoMotorsOf(candidate);
  if (!candidate || !whole) return;
  const { linkage, motor } = whole;
  const place = placer(linkage);
  const { selected, hovered } = useView.getState();
  if (selected?.kind === 'line' || hovered?.kind === 'line')
    drawGhost(faint, linkage, placedAxes(linkage, place(...givenAngles(candidate))), () => palette.muted);
  if (motor === undefined) return;

  // The mounting may hold another link still than the first, which is the 8R's ground.
  const axes = placedAxes(linkage, place(...motorAnglesOf(candidate, usePlayback.getState()))).map((axis) =>
    moveLine(placed.placement[0], axis),
  );
  // Two links of the 8R make one of the Bennett linkage, and take its colour.
  const carrier = (link: number): number =>
    (motor === 1 ? Math.ceil(link / 2) : 4 - Math.floor(link / 2)) % 4;
  drawGhost(faint, linkage, axes, (link) => linkColour(placed.linkage, carrier(link)));
  for (const joint of jointsOfMotor(linkage, motor))
    solid.ball(axes[joint].point, solid.pixels(SIZE.lock, axes[joint].point), palette.muted);
  if (!placed.build) return;
  // Bodies move the hinges along their axes.
  const moving = jointsOfMotor(linkage, otherMotor(motor));
  (motor === 1 ? moving : moving.toReversed()).forEach((joint, own) => {
    solid.dashes(axes[joint].point, placed.hinges[own], SIZE.axis, palette.muted);
  });
}

function drawGhost(
  pen: Pen,
  { joints }: Linkage,
  axes: readonly Line[],
  colourOf: (link: number) => string,
): void {
  axes.forEach((axis, joint) => {
    const { point } = axis;
    const colour = colourOf(joints[joint].links[1]);
    pen.tube(point, axes[(joint + 1) % axes.length].point, pen.pixels(SIZE.rod, point), colour);
    pen.pin(axis, pen.pixels(SIZE.hinge, point), colour);
  });
}
