import { useThree } from '@react-three/fiber';
import { type ReactElement, useEffect, useState } from 'react';
import type { Design } from '../../design/design';
import type { Candidate } from '../../design/solution';
import type { Ball } from '../../geometry/ball';
import { type Line, pointAlong } from '../../geometry/line';
import { IDENTITY_POSE, moveLine, type Pose } from '../../geometry/pose';
import { distance, ORIGIN, UNIT_AXES, type Vec3 } from '../../geometry/vector';
import { placer, toolPose } from '../../linkage/place';
import { useDesign } from '../../store/design';
import { selectSolved, useResult } from '../../store/result';
import { fitToView, useView } from '../../store/view';
import { useWorkshop } from '../../store/workshop/workshop';
import { alsoFit } from '../camera/fit';
import { useDrawing, usePen } from '../ink/drawing';
import type { Palette } from '../ink/palette';
import { cached } from '../model/cached';
import { shownLinkage } from '../model/placed';
import { Props } from '../workshop/props';
import { type DrawnSurface, drawnSurface, type Segment } from './rulings';
import { chordOf, typedSurfaceOf } from './typed-surface';

const OPACITY = { sheet: 0.11, rulings: 0.4 };

/** In pixels. */
const WIDTH = { ruling: 1, rim: 1.3, moving: 3.5 };

/** How far the carried line reaches to either side of the tool, as a share of the linkage's size. */
const REACH = 0.25;

/** The view is fitted anew once a surface has moved or grown by this share of its size. */
const REFIT = 0.3;

/** The ruled surface of a task, and the line that moves on it. It draws in the frame loop, from the stores. */
export default function SweptSurface({ palette }: { readonly palette: Palette }): ReactElement {
  const [props] = useState(() => new Props());
  const [solid, faint] = [usePen(1), usePen(OPACITY.rulings)];
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => alsoFit(() => shownSurface()?.rims.flat() ?? []), []);
  useEffect(refitOnRetyping, []);
  useEffect(() => {
    invalidate();
    return () => props.sweep();
  }, [invalidate, props]);

  useDrawing(() => {
    solid.begin();
    faint.begin();
    const surface = useWorkshop.getState().showing === 'bars' ? shownSurface() : undefined;
    if (surface && useView.getState().showPath) {
      props.put(surface.mesh, IDENTITY_POSE, {
        colour: palette.accent,
        opacity: OPACITY.sheet,
        twoSided: true,
      });
      for (const ruling of surface.rulings) faint.stroke(...ruling, WIDTH.ruling, palette.accent);
      for (const rim of surface.rims) faint.polyline(rim, WIDTH.rim, palette.accent);
    }
    const moving = surface && movingLine();
    if (moving) solid.polyline(moving, WIDTH.moving, palette.accent);
    solid.end();
    faint.end();
    props.sweep();
  });
  return (
    <>
      <primitive object={props} />
      <primitive object={solid} />
      <primitive object={faint} />
    </>
  );
}

/** A retyped surface can lie anywhere, at any size. Returns a function that stops following it. */
function refitOnRetyping(): () => void {
  const ballOf = ({ task }: Design): Ball | undefined =>
    task.kind === 'ruled-surface' ? typedSurfaceOf(task)?.ball : undefined;
  let fitted = ballOf(useDesign.getState().design);
  return useDesign.subscribe(({ design }) => {
    const ball = ballOf(design);
    if (!ball || (fitted && areAlike(ball, fitted))) return;
    fitted = ball;
    fitToView();
  });
}

function areAlike(a: Ball, b: Ball): boolean {
  const change = distance(a.centre, b.centre) + Math.abs(a.radius - b.radius);
  return change < REFIT * Math.min(a.radius, b.radius);
}

const zAxisOf = (tool: Pose): Line => moveLine(tool, { point: ORIGIN, direction: UNIT_AXES[2] });

function carried({ figures }: Candidate, tool: Pose): Segment {
  return [
    pointAlong(zAxisOf(tool), -REACH * figures.across),
    pointAlong(zAxisOf(tool), REACH * figures.across),
  ];
}

const sweptBy = cached((candidate: Candidate): DrawnSurface => {
  const { linkage, figures } = candidate;
  const place = placer(linkage);
  return drawnSurface((angle) => carried(candidate, toolPose(linkage, place(angle))), figures.across / 2);
});

function shownSurface(): DrawnSurface | undefined {
  const { task } = useDesign.getState().design;
  if (task.kind === 'ruled-surface') return typedSurfaceOf(task);
  const chosen = selectSolved(useResult.getState())?.chosen;
  return chosen && task.kind === 'lines' ? sweptBy(chosen) : undefined;
}

/** On a typed surface the tool may lie beyond the part that is drawn, and then the line reaches out to it. */
function movingLine(): readonly Vec3[] | undefined {
  const [placed, chosen] = [shownLinkage(), selectSolved(useResult.getState())?.chosen];
  if (!placed || !chosen) return undefined;
  const { task } = useDesign.getState().design;
  const tool = toolPose(placed.linkage, placed.placement);
  const ball = task.kind === 'ruled-surface' ? typedSurfaceOf(task)?.ball : undefined;
  return (ball && chordOf(zAxisOf(tool), ball)?.toSpliced(1, 0, tool.position)) ?? carried(chosen, tool);
}
