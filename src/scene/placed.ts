/* A linkage at one drive angle: what both the drawing and the handles over it go by. */
import { hingePlace } from '../bodies/stations';
import type { ShownBuild } from '../design/solution';
import { type Line, pointAlong } from '../geometry/line';
import type { Vec3 } from '../geometry/vector';
import type { Linkage } from '../linkage/linkage';
import { placedAxes, type Placement, placer } from '../linkage/place';
import { usePlayback } from '../store/playback';
import { selectSolved, useResult } from '../store/result';
import { cached } from './cached';

export interface PlacedLinkage {
  readonly linkage: Linkage;
  readonly build?: ShownBuild;
  readonly angle: number;
  readonly placement: Placement;
  readonly axes: readonly Line[];
  /** Where each hinge sits on its axis. */
  readonly hinges: readonly Vec3[];
}

const placerOf = cached(placer);

export function placeLinkage(linkage: Linkage, angle: number, build?: ShownBuild): PlacedLinkage {
  const placement = placerOf(linkage)(angle);
  const axes = placedAxes(linkage, placement);
  const hinges = axes.map((axis, joint) => pointAlong(axis, build ? hingePlace(build.stations, joint) : 0));
  return { linkage, build, angle, placement, axes, hinges };
}

let latest: PlacedLinkage | undefined;

/** The linkage on screen, at the drive angle of the moment. */
export function shownLinkage(): PlacedLinkage | undefined {
  const solved = selectSolved(useResult.getState());
  if (!solved) return undefined;
  const { angle } = usePlayback.getState();
  const { chosen, build } = solved;
  if (latest?.linkage !== chosen.linkage || latest.build !== build || latest.angle !== angle)
    latest = placeLinkage(chosen.linkage, angle, build);
  return latest;
}
