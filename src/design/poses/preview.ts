import { buildAt } from '../../bodies/build';
import { bodiesAt, slideHinges, type Stations } from '../../bodies/stations';
import type { Linkage } from '../../linkage/linkage';
import { asksPlainBodies } from '../bodies/needs';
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

export function carryBodies(design: Design, loop: Linkage, trail: Trail): ShownBuild | undefined {
  const request = design.bodies;
  if (!request) return undefined;
  const carried =
    trail.stations?.length === loop.joints.length ? trail.stations : stackedStations(loop, request.barRadius);
  const stations = slideHinges(loop, carried, request.hinges ?? {});
  // A proof of the bars alone would say too much of a design that has more.
  return trail.prove && asksPlainBodies(design)
    ? buildAt(loop, stations, request.barRadius)
    : { stations, bodies: bodiesAt(loop, stations, request.barRadius) };
}

/** A stand-in until the search has run: at each hinge, the two bars lie side by side. */
function stackedStations(loop: Linkage, barRadius: number): Stations {
  return loop.joints.map(() => [-barRadius, barRadius]);
}
