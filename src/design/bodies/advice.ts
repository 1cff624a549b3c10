/* What to tell a designer whose bodies are not all that they asked for. */
import type { Solid } from '../../bodies/bodies';
import type { Lack } from '../../bodies/build';
import type { Design } from '../design';
import type { Solved } from '../solution';

export type Remedy = 'hinges' | 'radius' | 'joints' | 'surroundings' | 'object' | 'candidate';

const SOLID_NAMES = {
  object: 'the moved object',
  floor: 'the floor',
  foot: 'the foot of the stand',
  motor: 'the motor',
  crank: 'the hand crank',
};

export function solidName({ role, obstacle = 0 }: Solid): string {
  return role === 'obstacle' ? `obstacle ${obstacle + 1}` : SOLID_NAMES[role];
}

export function describeLack(lack: Lack): string {
  return lack === 'tool'
    ? 'No bar reaches the tool: the other links sweep every way to it that was tried.'
    : 'The ground link is buried among the moving links, where nothing can hold it.';
}

/** For bodies that are not clear: what may help, likeliest first, and the cause if no bars could. */
export function remediesFor({ bodies }: Design, { build }: Solved): { cause?: string; remedies: Remedy[] } {
  const solids = (build?.clearance?.tightest.pair ?? []).flatMap(({ kind, index }) =>
    kind === 'solid' ? (build?.bodies.solids?.[index] ?? []) : [],
  );
  const object = solids.some(({ role }) => role === 'object');
  const fixed = solids.find(({ role }) => role === 'floor' || role === 'obstacle');
  if (object && fixed) {
    const cause = `The moved object itself hits ${solidName(fixed)} on its way, whatever the bars.`;
    return { cause, remedies: ['surroundings', 'object', 'candidate'] };
  }
  const applies: Record<Remedy, boolean> = {
    hinges: Object.keys(bodies?.hinges ?? {}).length > 0,
    surroundings: fixed !== undefined,
    object,
    joints: (build?.bodies.pins[0].radius ?? 0) > (bodies?.barRadius ?? 0),
    radius: true,
    candidate: true,
  };
  return { remedies: (Object.keys(applies) as Remedy[]).filter((remedy) => applies[remedy]) };
}
