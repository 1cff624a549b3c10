import { isSingleLoop, type Linkage } from '../../linkage/linkage';
import { type Pinch, pinchIn } from '../blocked';
import { type Build, buildAt, type BuildRequest, runningGap } from '../build';
import { slideHinges } from '../stations';
import type { Fixings } from './guess';
import { type Layout, stationsOf } from './layout';

/** The search aims this share wider than asked, which leaves room for its sampling and for the proof's slack. */
export const MARGIN = 0.005;

/** A request, checked and put in the search's terms. */
export interface Brief {
  /** The distance that centre lines are to keep: the unit of length of a layout. */
  readonly spacing: number;
  readonly fixings: Fixings;
  /** The joints whose hinges are fixed. */
  readonly fixed: readonly number[];
  readonly build: (layout: Layout) => Build;
  /** Where a build fails to keep the running gap, if it does. */
  readonly pinchIn: (build: Build) => Pinch | undefined;
}

export function checkRequest(request: BuildRequest): void {
  const [{ barRadius, hinges = {} }, gap] = [request, runningGap(request)];
  if (!(barRadius > 0 && barRadius < Infinity)) {
    throw new RangeError(`The bar radius must be a positive number, not ${barRadius}.`);
  }
  if (!(gap >= 0 && gap < Infinity))
    throw new RangeError(`The running gap must be zero or more, not ${gap}.`);
  for (const [id, place] of Object.entries(hinges)) {
    if (!Number.isFinite(place))
      throw new RangeError(`The hinge of ${id} must be at a finite place, not ${place}.`);
  }
}

/** The distance that a search keeps between centre lines. */
export const spacingOf = (request: BuildRequest): number =>
  (2 * request.barRadius + runningGap(request)) * (1 + MARGIN);

export function briefFor(loop: Linkage, request: BuildRequest): Brief {
  const { barRadius, hinges = {}, solids } = request;
  const [gap, spacing] = [runningGap(request), spacingOf(request)];
  checkLoop(loop);
  checkRequest(request);
  const fixings = loop.joints.map(({ id }) => (Object.hasOwn(hinges, id) ? hinges[id] / spacing : undefined));
  return {
    spacing,
    fixings,
    fixed: fixings.flatMap((place, joint) => (place === undefined ? [] : [joint])),
    build: (layout) =>
      buildAt(loop, slideHinges(loop, stationsOf(layout, spacing), hinges), barRadius, solids),
    pinchIn: (build) => pinchIn(loop, build, gap),
  };
}

function checkLoop(loop: Linkage): void {
  if (!isSingleLoop(loop) || loop.joints.length % 2 !== 0 || loop.joints.length < 4) {
    throw new RangeError(
      'Bars can be searched only for a single loop with an even number of joints, four or more.',
    );
  }
}
