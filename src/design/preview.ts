import { buildAt } from '../bodies/build';
import { bodiesAt, slideHinges, type Stations } from '../bodies/stations';
import { cheapest } from '../math/minimise';
import { finish } from '../math/stepwise';
import type { Design } from './design';
import { realise } from './poses/candidate';
import type { LoopChoice } from './poses/choice';
import { explainObstacle } from './poses/obstacle';
import { poseProblem } from './poses/pose-motions';
import { sweepLoops } from './poses/rank';
import type { ShownBuild, Solution } from './solution';
import type { Linkage } from '../linkage/linkage';

/** What was on screen a moment ago, for the next preview to stay close to. */
export interface Trail {
  readonly choice?: LoopChoice;
  readonly stations?: Stations;
  /** Whether to prove the bodies as they are, which is what dragging a hinge is about. */
  readonly prove?: boolean;
}

/** Enough members of a family to find a fair loop within one frame when the followed one ceases to exist. */
const QUICK_SWEEP = 6;

/** The answer to a drag: the same candidate for the changed design, with no ranking and no search for bodies. */
export function preview(design: Design, trail: Trail): Solution {
  const problem = poseProblem(design.task);
  const chosen =
    (trail.choice && realise(problem, trail.choice, 'rough')) ??
    cheapest(finish(sweepLoops(problem, QUICK_SWEEP)), ({ cost }) => cost);
  if (!chosen) return explainObstacle(problem);
  return { outcome: 'solved', chosen, candidates: [], build: carryBodies(design, chosen.linkage, trail) };
}

function carryBodies({ bodies: request }: Design, loop: Linkage, trail: Trail): ShownBuild | undefined {
  if (!request) return undefined;
  const carried =
    trail.stations?.length === loop.joints.length ? trail.stations : stackedStations(loop, request.barRadius);
  const stations = slideHinges(loop, carried, request.hinges ?? {});
  return trail.prove
    ? buildAt(loop, stations, request.barRadius)
    : { stations, bodies: bodiesAt(loop, stations, request.barRadius) };
}

/** A stand-in until the search has run: at each hinge, the two bars lie side by side. */
function stackedStations(loop: Linkage, barRadius: number): Stations {
  return loop.joints.map(() => [-barRadius, barRadius]);
}
