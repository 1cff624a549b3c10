import { useThree } from '@react-three/fiber';
import { type ReactElement, useEffect, useState } from 'react';
import { Group } from 'three';
import { useDesign } from '../../store/design';
import { usePlaced } from '../../store/robots/placed';
import { useProfile } from '../../store/robots/profile';
import { useRobot } from '../../store/robots/robot';
import { drawnReport, shownSpace, useStudy } from '../../store/robots/study';
import { useRobotView } from '../../store/robots/view';
import { useView } from '../../store/view';
import { viewport } from '../camera/viewport';
import { useDrawing } from '../ink/drawing';
import type { Palette } from '../ink/palette';
import { Pen } from '../ink/pen';
import { GhostOutlines } from './draw/ghosts';
import { drawAxes, drawSolids } from './draw/machine';
import { drawSingularity } from './draw/singularity';
import { keepFraming } from './framing';
import { shownGhosts } from './ghosts';
import { axesOf, drawSpace } from './marks/axes';
import { drawPlumb } from './marks/chart';
import { frameOf } from './marks/frame';
import { drawArrows, MarkLayer } from './marks/layer';

const FAINT_OPACITY = 0.45;

/** In pixels. */
const PATH_WIDTH = 1.6;

/**
 * A lit ghost hides behind the parts that it shares with the machine, a planar robot must not bury its marks nor any robot its path, and a
 * singularity's arrows stand before all.
 */
const LAYER = { lit: -0.3, marks: 12, arrows: 40 };

class RobotEasel extends Group {
  readonly solid = new Pen(viewport, 1);
  readonly faint = new Pen(viewport, FAINT_OPACITY);
  readonly ghosts = new GhostOutlines();
  readonly marks = new MarkLayer();

  constructor() {
    super();
    this.add(this.solid, this.faint, this.ghosts, this.marks);
  }
}

/** The robot, its other solutions and the marks of its study. It draws in the frame loop, from the stores. */
export default function RobotPicture({ palette }: { readonly palette: Palette }): ReactElement {
  const [easel] = useState(() => new RobotEasel());
  const invalidate = useThree((state) => state.invalidate);
  useEffect(keepFraming, []);
  useEffect(() => {
    const stops = [useRobot, usePlaced, useRobotView, useStudy, useProfile].map((store) =>
      store.subscribe(() => invalidate()),
    );
    invalidate();
    return () => {
      stops.forEach((stop) => stop());
      for (const part of [easel.solid, easel.faint, easel.ghosts, easel.marks]) part.dispose();
    };
  }, [easel, invalidate]);

  useDrawing(() => {
    easel.solid.begin();
    easel.faint.begin();
    easel.ghosts.show(shownGhosts(), palette);
    drawStudy(easel, palette);
    if (!shownSpace()) drawRobot(easel, palette);
    easel.solid.end();
    easel.faint.end();
  });
  return <primitive object={easel} />;
}

function drawStudy({ solid, faint, marks }: RobotEasel, palette: Palette): void {
  const [{ report, picture, stale }, { hiddenMarks }] = [useStudy.getState(), useRobotView.getState()];
  const drawn = drawnReport();
  // A picture that follows a drag is always a step behind, and would flicker.
  const dimmed = (!!stale || picture !== report) && !useDesign.getState().gesture;
  marks.show(drawn, hiddenMarks, palette, dimmed);
  const frame = drawn && frameOf(drawn);
  const flat = drawn?.space ? frame?.flat : usePlaced.getState().placed?.robot.planar;
  const [pen, layer] = [dimmed ? faint : solid, flat || (drawn?.playback && !drawn.space) ? LAYER.marks : 0];
  marks.putOnLayer(layer);
  if (!frame) return;
  pen.onLayer(layer, () => drawArrows(pen, palette, drawn, hiddenMarks));
  if (!drawn.space) return;
  drawSpace(solid, palette, frame, axesOf(drawn));
  drawPlumb(solid, palette);
}

function drawRobot({ solid, faint }: RobotEasel, palette: Palette): void {
  const { placed } = usePlaced.getState();
  if (!placed) return;
  const { robot, figure, onMotion } = placed;
  const { standing, solutions } = useRobot.getState();
  const size = robot.size * (solutions?.stoutness ?? 1);
  if (standing === 'apart') return drawSolids(faint, figure, size, palette.muted);
  const [{ lit }, { showAxes, showPath }] = [useRobotView.getState(), useView.getState()];
  drawSolids(solid, figure, size);
  if (lit) faint.onLayer(LAYER.lit, () => drawSolids(faint, robot.draw(lit), size, palette.accent));
  if (showAxes) drawAxes(solid, palette, placed);
  if (showPath && onMotion) drawPath(solid, palette);
  solid.onLayer(LAYER.arrows, () => drawSingularity(solid, palette, placed));
}

function drawPath(pen: Pen, palette: Palette): void {
  const { profile = [] } = useProfile.getState();
  profile.slice(1).forEach((to, index) => {
    const from = profile[index];
    if (from && to) pen.stroke(from.handle, to.handle, PATH_WIDTH, palette.path);
  });
}
