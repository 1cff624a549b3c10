/* A linkage at one drive angle: what both the drawing and the handles over it go by. */
import { hingePlace } from '../../bodies/stations';
import type { Candidate, ShownBuild } from '../../design/solution';
import { type Line, pointAlong } from '../../geometry/line';
import type { Vec3 } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { placedAxes, type Placement, placer } from '../../linkage/place';
import { usePlayback } from '../../store/playback';
import { selectSolved, useResult } from '../../store/result';
import { useView } from '../../store/view';
import { cached } from './cached';
import { type Skeleton, skeletonOf } from './skeleton';

export interface PlacedLinkage {
  readonly linkage: Linkage;
  readonly build?: ShownBuild;
  readonly skeleton: Skeleton;
  readonly angle: number;
  readonly secondAngle: number;
  readonly placement: Placement;
  readonly axes: readonly Line[];
  /** Where each hinge sits on its axis. */
  readonly hinges: readonly Vec3[];
}

const placerOf = cached((linkage: Linkage) => placer(linkage));
const wholeSkeletonOf = cached((candidate: Candidate) => skeletonOf(candidate));
const stepsOf = cached<Candidate, Skeleton[]>(() => []);

/** `step` is one of a scissor's construction. */
export function placeCandidate(
  candidate: Candidate,
  angle: number,
  build?: ShownBuild,
  step?: number,
  secondAngle: number = angle,
): PlacedLinkage {
  const { linkage } = candidate;
  const skeleton =
    step === undefined
      ? wholeSkeletonOf(candidate)
      : (stepsOf(candidate)[step] ??= skeletonOf(candidate, step));
  const placement = placerOf(linkage)(angle, secondAngle);
  const axes = placedAxes(linkage, placement);
  const hinges = axes.map((axis, joint) =>
    build ? pointAlong(axis, hingePlace(build.stations, joint)) : axis.point,
  );
  return { linkage, build, skeleton, angle, secondAngle, placement, axes, hinges };
}

let latest: { readonly placed: PlacedLinkage; readonly from: readonly unknown[] } | undefined;

/** The linkage on screen, at the drive angle of the moment. A sketch has the scene to itself. */
export function shownLinkage(): PlacedLinkage | undefined {
  const solved = selectSolved(useResult.getState());
  const { sketchPlane, constructionStep } = useView.getState();
  if (!solved || sketchPlane) return undefined;
  // The steps of a construction are told in rods.
  const build = constructionStep === undefined ? solved.build : undefined;
  const { angle, secondAngle } = usePlayback.getState();
  const from = [solved.chosen, angle, build, constructionStep, secondAngle] as const;
  if (!latest?.from.every((part, index) => part === from[index]))
    latest = { placed: placeCandidate(...from), from };
  return latest.placed;
}

/** Where a joint's hinge is, if it is on screen. */
export function shownHinge(joint: number): Vec3 | undefined {
  const placed = shownLinkage();
  return placed?.skeleton.joints.has(joint) ? placed.hinges[joint] : undefined;
}
