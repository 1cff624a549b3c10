/* Fit to view: what to show, and when. */
import { create } from 'zustand';
import type { Design } from '../../design/design';
import { spanOf } from '../../design/poses/task';
import type { Vec3 } from '../../geometry/vector';
import { anglesRoundTurn } from '../../math/angle';
import { useDesign } from '../../store/design';
import { posesOf } from '../../store/edits/poses';
import { type ResultState, selectSolved, useResult } from '../../store/result';
import { useView } from '../../store/view';
import { type Floor, floorUnder } from '../draw/floor';
import { pathOf } from '../draw/linkage';
import { placeLinkage } from '../placed';
import { framePoints } from './frame';
import { viewport } from './viewport';

/** The floor is laid at each fit and then stays, as something to judge moves against. */
export const useFloor = create<{ readonly floor?: Floor }>(() => ({}));

/** Pixels kept free round the outermost points: for their labels, or for the card that says what went wrong. */
const MARGIN = { usual: 44, unsolved: 90 };

const CYCLE_SAMPLES = 36;

/** Poses that span fewer pixels than this can no longer be told apart. */
const SMALLEST_SPAN = 8;

/** Whether the last fit came before its solution and is to be made again. */
let waiting = false;

/** The user has taken over, so the view must not jump any more. */
export function leaveViewAlone(): void {
  waiting = false;
}

/** Fits now, on every request, and when an edit takes all poses out of sight. Returns a function that stops it. */
export function keepFitting(): () => void {
  fit();
  const stops = [
    useView.subscribe((now, before) => now.fitRequests !== before.fitRequests && fit()),
    useResult.subscribe(() => waiting && fit()),
    useDesign.subscribe(({ design, gesture }, before) => {
      if (gesture) leaveViewAlone();
      else if (design.task !== before.design.task && isOutOfSight(design)) fit();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

function fit(): void {
  const result = useResult.getState();
  const { design } = useDesign.getState();
  const [poses, guides] = [posesOf(design, 'pose'), posesOf(design, 'guide')];
  const ghosts = typeof result.suggestion === 'object' ? [result.suggestion.pose] : [];
  const points = [
    ...[...poses, ...guides, ...ghosts].map(({ position }) => position),
    ...sweptPoints(result),
  ];
  framePoints(viewport, points, result.solution?.outcome === 'unsolved' ? MARGIN.unsolved : MARGIN.usual);
  useFloor.setState({ floor: floorUnder(points, viewport.distance) });
  waiting = result.phase === 'solving' || result.suggestion === 'searching';
}

function sweptPoints(result: ResultState): Vec3[] {
  const solved = selectSolved(result);
  if (!solved) return [];
  const { linkage } = solved.chosen;
  const hinges = anglesRoundTurn(CYCLE_SAMPLES).flatMap(
    (angle) => placeLinkage(linkage, angle, solved.build).hinges,
  );
  return [...hinges, ...pathOf(linkage)];
}

function isOutOfSight(design: Design): boolean {
  const poses = posesOf(design, 'pose');
  if (!poses.some(({ position }) => viewport.shows(position))) return true;
  return poses.length > 1 && spanOf(poses) < SMALLEST_SPAN * viewport.pixelAt(poses[0].position);
}
