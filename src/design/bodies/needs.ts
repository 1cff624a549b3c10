import { isFourBarLoop, isGeared } from '../../linkage/linkage';
import type { Design } from '../design';
import type { MovedObject } from '../fit/moved-object';
import type { Candidate } from '../solution';

/** The moved object, if the bodies are to carry it and keep clear of it. */
export function carriedObject({ task, bodies }: Design): MovedObject | undefined {
  return task.kind === 'poses' && bodies?.object !== false ? task.object : undefined;
}

/** Whether bars and pins can be searched for. All other candidates are axes alone. */
export function takesBodies(candidate: Candidate): boolean {
  const { kind, linkage } = candidate;
  if (kind === 'four-bar') return ['planar', 'spherical'].includes(candidate.fourBar.form);
  if (kind === 'mechanism') return candidate.mobility === 1 && isGeared(linkage) && isFourBarLoop(linkage);
  return true;
}

/** Whether the design asks for bars and pins of one radius, and for nothing round them. */
export function asksPlainBodies(design: Design): boolean {
  const { bodies, surroundings: { floor, obstacles = [] } = {} } = design;
  const surrounded = floor !== undefined || obstacles.length > 0 || carriedObject(design) !== undefined;
  return !surrounded && !bodies?.stand && (bodies?.joints?.kind ?? 'pin') === 'pin';
}
