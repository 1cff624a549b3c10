/* After the first project of Li, Nawratil, Rist and Hensel (2020), at the size of a model. x is east and y north. */
import { fromRollPitchYaw } from '../../geometry/orientation';
import type { Pose } from '../../geometry/pose';
import { scale } from '../../geometry/vector';
import { toRadians } from '../../math/angle';
import { designFor } from '../design';
import type { Example } from './example';

/** Vienna at midsummer. */
const LATITUDE = toRadians(48.2);
const DECLINATION = toRadians(23.4);
const HOURS = [8, 9, 10, 11, 12, 13, 14, 15, 16];

/** Any distance along the ray casts the same shadow. One that changes keeps the motion off a sphere. */
const DISTANCE = { atNoon: 200, perSquareHour: 2 };

/** Facing the sun, on the ray to it from the shaded spot at the origin. */
function shadeAt(hour: number): Pose {
  const sinceNoon = hour - 12;
  const hourAngle = toRadians(15 * sinceNoon);
  const [meridian, polar] = [Math.cos(DECLINATION) * Math.cos(hourAngle), Math.sin(DECLINATION)];
  const east = -Math.cos(DECLINATION) * Math.sin(hourAngle);
  const north = Math.cos(LATITUDE) * polar - Math.sin(LATITUDE) * meridian;
  const up = Math.sin(LATITUDE) * polar + Math.cos(LATITUDE) * meridian;
  const distance = DISTANCE.atNoon + DISTANCE.perSquareHour * sinceNoon ** 2;
  return {
    position: scale([east, north, up], distance),
    quaternion: fromRollPitchYaw([0, Math.acos(up), Math.atan2(north, east)]),
  };
}

export const SUN_SHADE: Example = {
  id: 'sun-shade',
  description: 'A disc follows the summer sun from eight to four, so that its shadow stays on one spot.',
  design: {
    ...designFor({
      kind: 'poses',
      method: 'fit',
      poses: HOURS.map(shadeAt),
      object: { shape: 'disc', radius: 35, thickness: 2 },
    }),
    name: 'Sun shade',
    bodies: { barRadius: 2.5 },
  },
};
