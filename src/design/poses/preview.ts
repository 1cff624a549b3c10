import { buildAt } from '../../bodies/build';
import { bodiesAt, slideHinges, type Stations } from '../../bodies/stations';
import type { Linkage } from '../../linkage/linkage';
import type { Design } from '../design';
import type { ShownBuild, Solution } from '../solution';
import type { Trail } from '../trail';
import { findInHaste, followChoice } from './candidates';
import { nothingFound, refusalOf } from './refusal';
import type { TargetsTask } from './task';

export function previewPoses(task: TargetsTask, design: Design, trail: Trail): Solution {
  const refusal = refusalOf(task);
  if (refusal) return refusal;
  const chosen = (trail.choice && followChoice(task, trail.choice, 'rough')) ?? findInHaste(task);
  if (!chosen) return nothingFound(task);
  const build = chosen.kind === 'loop' ? carryBodies(design, chosen.linkage, trail) : undefined;
  return { outcome: 'solved', chosen, candidates: [], build };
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
