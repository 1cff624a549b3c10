/* The instant centres of the four-bar on screen: what both the drawing and its labels go by. */
import type { FourBarCandidate } from '../../../design/solution';
import { type CentreName, type Centres, centresOf } from '../../../four-bar/rates/centres';
import { instantsAlong } from '../../../four-bar/rates/instant';
import { composePoses, type Pose } from '../../../geometry/pose';
import { advance, distance, type Vec3 } from '../../../geometry/vector';
import { anglesRoundTurn } from '../../../math/angle';
import { selectSolved, useResult } from '../../../store/result';
import { useWorkshop } from '../../../store/workshop/workshop';
import { viewport } from '../../camera/viewport';
import { cached } from '../../model/cached';
import { shownLinkage } from '../../model/placed';
import { type Surface, surfaceOf } from './surface';

/** The two centres that are no joint. */
export const SECONDARY = ['P13', 'P24'] as const;

export interface ShownCentres {
  readonly candidate: FourBarCandidate;
  /** How the four-bar's ground link has moved, which it does when another link is held still. */
  readonly ground: Pose;
  readonly surface: Surface;
  readonly centres: Centres;
}

const preparedFor = cached((candidate: FourBarCandidate) => ({
  surface: surfaceOf(candidate),
  instantAt: instantsAlong(candidate.cycle),
}));

export function shownCentres(): ShownCentres | undefined {
  const [candidate, placed] = [selectSolved(useResult.getState())?.chosen, shownLinkage()];
  if (candidate?.kind !== 'four-bar' || !placed || useWorkshop.getState().showing !== 'bars')
    return undefined;
  const centres = centresOf(preparedFor(candidate).instantAt(placed.angle));
  const [ground] = placed.placement;
  const surface = surfaceOf({ ...candidate, frame: composePoses(ground, candidate.frame) });
  return centres && { candidate, ground, surface, centres };
}

export interface Marker {
  readonly at: Vec3;
  /** For a centre out of view: `at` is then a signpost, which points this way. */
  readonly towards?: Vec3;
  readonly atInfinity: boolean;
}

/** A signpost stands on the way from the middle to its centre, about so many pixels short of the view's edge. */
const SIGNPOST = { margin: 70, step: 10, mostSteps: 200 };

export function markerOf({ surface, centres }: ShownCentres, name: CentreName): Marker | undefined {
  const spot = surface.spot(centres[name]);
  if (!spot) return undefined;
  if (spot.at && viewport.shows(spot.at)) return { at: spot.at, atInfinity: false };
  const { margin, step, mostSteps } = SIGNPOST;
  const along = (pixels: number): Vec3 =>
    advance(surface.middle, spot.towards, pixels * viewport.pixelAt(surface.middle));
  let steps = 0;
  while (steps < mostSteps && viewport.shows(along(steps * step + margin))) steps++;
  return { at: along(steps * step), towards: spot.towards, atInfinity: !spot.at };
}

const PATH_PHASES = [...anglesRoundTurn(480), 0];

/** The paths of the secondary centres over the cycle, each in pieces: it breaks off on its way through infinity. */
export const pathsOf = cached((candidate: FourBarCandidate): Vec3[][][] => {
  const { surface, instantAt } = preparedFor(candidate);
  const all = PATH_PHASES.flatMap((phase) => centresOf(instantAt(phase)) ?? []);
  const longestStep = Math.min(candidate.figures.across, surface.reach / 2);
  return SECONDARY.map((name) => {
    const pieces: Vec3[][] = [];
    let last: Vec3 | undefined;
    for (const centres of all) {
      const spot = surface.spot(centres[name])?.at;
      const at = spot && distance(spot, surface.middle) <= surface.reach ? spot : undefined;
      if (at && last && distance(at, last) < longestStep) pieces[pieces.length - 1].push(at);
      else if (at) pieces.push([at]);
      last = at;
    }
    return pieces;
  });
});
