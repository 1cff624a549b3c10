/* The 3-RPR whose platform is the mirror image of its base. */
import { conjugate } from '../../../../four-bar/dyads/plane';
import type { Robot, RobotType } from '../../../model/robot';
import { lengthSetting, type Refusal, refuse } from '../../../model/setting';
import { deltoidStudy } from '../../../planning/deltoid-study';
import { assemble, configurationAt } from '../legs/assemble';
import { hingedAt, legType } from '../legs/leg';
import { criticalOffset, glidesWith, poseOfGlide, type Triangle } from './glide';
import { cornersOf, glideStudy } from './glide-study';
import { surfacesStudy } from './surfaces-study';

/** The legs have no limit. Their range, in longest sides, holds the cusps and the paths round them. */
const RANGE = 4;
/** A triangle whose area is a smaller share of its longest side squared is a line. */
const FLAT = 1e-9;

function mirroredRpr(triangle: Triangle): Robot | Refusal {
  const { b, d, h } = triangle;
  const size = Math.max(b, Math.hypot(d, h), Math.hypot(b - d, h));
  if (b * h < FLAT * size ** 2)
    return refuse(
      'The three corners lie in one line, which has no mirror image. Widen the triangle.',
      b < h ? 'b' : 'h',
    );
  const legs = cornersOf(triangle).map((corner) => ({
    type: legType('R[P]R'),
    base: hingedAt(corner),
    platform: hingedAt(conjugate(corner)),
    stroke: RANGE * size,
  }));
  // Clear of both singular surfaces, g = 0 and the critical offset.
  const psi = Math.PI / 4;
  const { position, angle } = poseOfGlide({
    psi,
    r: criticalOffset(triangle, psi) + 0.3 * size,
    g: 0.3 * size,
  });
  const { robot } = assemble({
    name: 'Mirrored 3-RPR',
    legs,
    size,
    home: [...position, angle],
    inputs: ['rho1', 'rho2', 'rho3'],
  });
  const mirrored: Robot = {
    ...robot,
    direct: (inputs) => ({
      candidates: glidesWith(triangle, inputs).map((glide) => configurationAt(poseOfGlide(glide), inputs)),
    }),
    studies: [
      glideStudy(triangle, size),
      surfacesStudy(triangle, size),
      deltoidStudy(() => mirrored, triangle),
    ],
  };
  return mirrored;
}

export const MIRRORED_RPR: RobotType = {
  id: '3-rpr-mirrored',
  name: 'Mirrored 3-RPR',
  family: 'Planar',
  summary: 'Three struts carry the mirror image of their base, so that a cubic gives every assembly.',
  dimensions: () => [
    lengthSetting('b', 'First side', 1),
    { kind: 'number', quantity: 'length', name: 'd', label: 'Third corner, along', initial: 0 },
    lengthSetting('h', 'Third corner, across', 1),
  ],
  build: ({ b, d, h }) => mirroredRpr({ b, d, h }),
};
