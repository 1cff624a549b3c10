import type { Assembly } from '../../bodies/assembly/assembly';
import type { Beds } from '../../bodies/assembly/beds';
import type { MeshedPart, PartsPlan } from '../../bodies/parts/part';

/** All that it takes to make a machine. */
export interface Kit extends PartsPlan {
  readonly parts: readonly MeshedPart[];
  readonly assembly: Assembly;
  readonly beds: Beds;
}
