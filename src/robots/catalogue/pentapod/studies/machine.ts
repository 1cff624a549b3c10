import type { Robot } from '../../../model/robot';
import type { Architecture } from '../architecture';
import type { Design } from '../design';
import type { Terrain } from '../optimiser/terrain';

/** What every study of a pentapod starts from. */
export interface Machine {
  readonly robot: Robot;
  readonly design: Design;
  readonly architecture: Architecture;
  /** Made when it is first wanted. */
  readonly terrain: () => Terrain;
}
