/* The whole picture, drawn from the stores as they are at this moment. */
import type { Suggestion } from '../../design/solution';
import { movePoint, type Pose } from '../../geometry/pose';
import { scale } from '../../geometry/vector';
import { linkColour } from '../../linkage/colours';
import { toolPose } from '../../linkage/place';
import { useDesign } from '../../store/design';
import { posesOf } from '../../store/edits/poses';
import { useResult } from '../../store/result';
import { isHandle, useView } from '../../store/view';
import { UNIT_AXES } from '../drag/grips';
import { type PlacedLinkage, placeLinkage, shownLinkage } from '../placed';
import { drawLinkage, middleOf, pathOf } from './linkage';
import { drawAxis, drawGround, drawMotor, drawSlide } from './markers';
import type { Palette } from './palette';
import type { Pen } from './pen';

/** `faint` is see-through, for what is only wished for or proposed. */
export interface Pens {
  readonly solid: Pen;
  readonly faint: Pen;
}

/** In pixels. The tool's dart is a little larger than a pose's, which it covers on landing. */
const SIZE = { dart: 25, toolDart: 27, guideDart: 21, frameAxis: 32 };

export function drawPicture(pens: Pens, palette: Palette): void {
  const placed = shownLinkage();
  const { suggestion } = useResult.getState();
  pens.solid.begin();
  pens.faint.begin();
  drawPoses(pens, palette);
  if (placed) drawMachine(pens, palette, placed);
  if (typeof suggestion === 'object') drawSuggestion(pens, palette, suggestion);
  pens.solid.end();
  pens.faint.end();
}

function drawPoses({ solid, faint }: Pens, palette: Palette): void {
  const { design } = useDesign.getState();
  const { selected, hovered } = useView.getState();
  for (const [list, pen, size, colour] of [
    ['pose', solid, SIZE.dart, palette.muted],
    ['guide', faint, SIZE.guideDart, palette.ink],
  ] as const) {
    posesOf(design, list).forEach((pose, index) => {
      const lit = isHandle(selected, list, index) || isHandle(hovered, list, index);
      pen.dart(pose, size, lit ? palette.accent : colour);
      // The gizmo has axes of its own, and two sets would be confused.
      if (!isHandle(selected, list, index)) drawFrame(pen, palette, pose);
    });
  }
}

function drawFrame(pen: Pen, palette: Palette, pose: Pose): void {
  const reach = pen.pixels(SIZE.frameAxis, pose.position);
  palette.axes.forEach((colour, axis) => {
    pen.stroke(pose.position, movePoint(pose, scale(UNIT_AXES[axis], reach)), 1.8, colour);
  });
}

function drawMachine({ solid, faint }: Pens, palette: Palette, placed: PlacedLinkage): void {
  const { linkage } = placed;
  const { selected, hovered, showAxes, showPath } = useView.getState();
  const lit = [selected, hovered].flatMap((handle) => (handle?.kind === 'hinge' ? [handle.index] : []));
  drawLinkage(solid, palette, placed, lit);
  drawGround(solid, placed);
  drawMotor(solid, placed, palette.ink);
  drawTool(solid, palette, placed);
  if (showPath) faint.polyline(pathOf(linkage), 2, palette.ink);
  linkage.joints.forEach((_, joint) => {
    if (lit.includes(joint)) (placed.build ? drawSlide : drawAxis)(solid, placed, joint, palette.accent);
    else if (showAxes) drawAxis(solid, placed, joint, palette.ink);
  });
}

function drawTool(pen: Pen, palette: Palette, placed: PlacedLinkage): void {
  const { linkage, placement } = placed;
  const [pose, colour] = [toolPose(linkage, placement), linkColour(linkage, linkage.tool.link)];
  pen.dart(pose, SIZE.toolDart, colour);
  drawFrame(pen, palette, pose);
  pen.stroke(pose.position, middleOf(placed, linkage.tool.link) ?? pose.position, 2.2, colour);
}

function drawSuggestion(
  { solid, faint }: Pens,
  palette: Palette,
  { index, pose, candidate }: Suggestion,
): void {
  const real = posesOf(useDesign.getState().design, 'pose').at(index);
  if (!real) return;
  solid.dashes(real.position, pose.position, 1.8, palette.accent);
  faint.dart(pose, SIZE.toolDart, palette.accent);
  drawFrame(faint, palette, pose);
  drawLinkage(faint, palette, placeLinkage(candidate.linkage, candidate.stops[index]), []);
  faint.polyline(pathOf(candidate.linkage), 1.4, palette.accent);
}
