import { buildAt } from '../../bodies/build';
import { bodiesAt, slideHinges, type Stations } from '../../bodies/stations';
import { cheapest } from '../../math/minimise';
import { finish } from '../../math/stepwise';
import type { Design } from '../design';
import { realise } from './candidate';
import { asLoopChoice } from '../choice';
import type { Trail } from '../trail';
import type { PosesTask } from './task';
import { explainObstacle } from './obstacle';
import { poseProblem } from './pose-motions';
import { sweepLoops } from './rank';
import type { ShownBuild, Solution } from '../solution';
import type { Linkage } from '../../linkage/linkage';

/** Enough members of a family to find a fair loop within one frame when the followed one ceases to exist. */
const QUICK_SWEEP = 6;

export function previewPoses(task: PosesTask, design: Design, trail: Trail): Solution {
  const problem = poseProblem(task);
  const choice = asLoopChoice(trail.choice);
  const chosen =
    (choice && realise(problem, choice, 'rough')) ??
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
