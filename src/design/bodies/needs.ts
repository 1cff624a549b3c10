import type { Design } from '../design';
import type { MovedObject } from '../fit/moved-object';

/** The moved object, if the bodies are to carry it and keep clear of it. */
export function carriedObject({ task, bodies }: Design): MovedObject | undefined {
  return task.kind === 'poses' && bodies?.object !== false ? task.object : undefined;
}

/** Whether the design asks for bars and pins of one radius, and for nothing round them. */
export function asksPlainBodies(design: Design): boolean {
  const { bodies, surroundings: { floor, obstacles = [] } = {} } = design;
  const surrounded = floor !== undefined || obstacles.length > 0 || carriedObject(design) !== undefined;
  return !surrounded && !bodies?.stand && (bodies?.joints?.kind ?? 'pin') === 'pin';
}
