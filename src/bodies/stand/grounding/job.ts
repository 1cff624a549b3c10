import type { Linkage } from '../../../linkage/linkage';
import type { Bodies } from '../../bodies';
import type { StandSizes } from '../solids';
import type { DriveUnit } from '../stand';
import type { Site } from './site';

/** What the sleeve, the foot and the legs of one try at a stand all go by. */
export interface Job extends StandSizes {
  readonly linkage: Linkage;
  /** Without the stand, and with the floor if one is given. */
  readonly bodies: Bodies;
  readonly drive: DriveUnit;
  readonly site: Site;
  /** Whether legs that the quick `Sweeps` admit are put to the slower and surer `site` as well. */
  readonly isWary: boolean;
  readonly gap: number;
  /** The running gap, and a margin for what samples miss. */
  readonly room: number;
  /** The radii to try for legs, the stoutest first. */
  readonly legRadii: readonly number[];
}
