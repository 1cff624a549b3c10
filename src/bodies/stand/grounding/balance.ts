/* Whether the machine stands up by itself. It is taken to be solid plastic, and to carry nothing. */
import { pointAlong } from '../../../geometry/line';
import { movePoint } from '../../../geometry/pose';
import { advance, centroid, distance, scale, type Vec3 } from '../../../geometry/vector';
import { toRadians } from '../../../math/angle';
import type { Capsule } from '../../bodies';
import type { Mount } from '../solids';
import type { Stand } from '../stand';
import { UNITS } from '../units/units';
import type { Job } from './job';

/** Of PLA, in grams for each cubic millimetre. */
const DENSITY = 1.24e-3;
/** The floor could slope by this much, any way and at any drive angle, before the machine tipped. */
const SAFE_SLOPE = toRadians(12);
/** Feet are tried in sizes that grow by this factor. */
const GROWTH = 1.04;

/** A volume of plastic, and its centre at each of the site's placements. */
export interface Load {
  readonly volume: number;
  readonly centres: readonly Vec3[];
}

const volumeOf = ({ from, to, radius }: Capsule): number =>
  Math.PI * radius ** 2 * (distance(from, to) + radius);

function plus(load: Load, volume: number, centreAt: (place: number) => Vec3): Load {
  const total = load.volume + volume;
  const centres = load.centres.map((centre, place) =>
    advance(scale(centre, load.volume / total), centreAt(place), volume / total),
  );
  return { volume: total, centres };
}

export function withCapsules({ site }: Job, load: Load, capsules: readonly Capsule[]): Load {
  return capsules.reduce((sum, capsule) => {
    const middle = centroid([capsule.from, capsule.to]);
    return plus(sum, volumeOf(capsule), (place) => movePoint(site.placements[place][capsule.link], middle));
  }, load);
}

/** The drive unit, the bars and the pins. */
export function loadOf(job: Job, { drive, outlet }: Mount, capsules: readonly Capsule[]): Load {
  const { mass, height } = UNITS[drive].weight;
  const centre = pointAlong(outlet, height * job.millimetre);
  const unit = {
    volume: (mass / DENSITY) * job.millimetre ** 3,
    centres: job.site.placements.map(() => centre),
  };
  return withCapsules(job, unit, capsules);
}

/** The foot, grown until it bears the load steadily. Its own weight counts, so a large enough one always does. */
export function steadied(foot: Stand['foot'], load: Load): Stand['foot'] {
  const { centre, thickness } = foot;
  const lean = Math.tan(SAFE_SLOPE);
  const reach = Math.max(
    ...load.centres.map(([x, y, z]) => Math.hypot(x - centre[0], y - centre[1]) + lean * (z - centre[2])),
  );
  for (let radius = foot.radius; ; radius *= GROWTH) {
    const own = Math.PI * radius ** 2 * thickness;
    const together = (load.volume * reach + (own * lean * thickness) / 2) / (load.volume + own);
    if (together <= radius) return { centre, radius, thickness };
  }
}
