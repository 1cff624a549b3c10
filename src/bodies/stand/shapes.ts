/* The stand's share of the parts: all that lies beyond the outlet, and the foot. */
import type { Shape } from '../../geometry/solid/shape';
import { add, type Vec3 } from '../../geometry/vector';
import { anglesRoundTurn } from '../../math/angle';
import type { DriveUnit, Stand } from './stand';
import { draughtsman, type StandShapes } from './units/unit';
import { UNITS } from './units/units';

/** Holes for 4 mm wood screws, in millimetres. A foot smaller than `fullFoot` in radius has them smaller. */
const FOOT_HOLES = { count: 4, radius: 2.2, inset: 6, fullFoot: 20 };

/** The radius of the thickest drive shaft that can be put in through the unit's mount. */
export function widestShaft(drive: DriveUnit, millimetre: number): number {
  return UNITS[drive].widestShaft * millimetre;
}

/**
 * For a sleeve that ends flat at the outlet, and a shaft no thicker than `widestShaft` that ends there too.
 * `millimetre` is one millimetre in the design's units.
 */
export function standShapes(
  stand: Stand,
  { radius, fit, millimetre }: { radius: number; fit: number; millimetre: number },
): StandShapes {
  const unit = UNITS[stand.drive].shapes(
    draughtsman(stand, millimetre),
    radius / millimetre,
    fit / millimetre,
  );
  const { centre, thickness } = stand.foot;
  const foot: Shape = {
    kind: 'cylinder',
    from: centre,
    to: add(centre, [0, 0, thickness]),
    radius: stand.foot.radius,
  };
  return {
    ...unit,
    groundAdds: [...unit.groundAdds, foot],
    groundCuts: [...unit.groundCuts, ...screwHoles(stand.foot, millimetre)],
  };
}

function screwHoles({ centre, radius, thickness }: Stand['foot'], millimetre: number): Shape[] {
  const size = Math.min(millimetre, radius / FOOT_HOLES.fullFoot);
  const ring = radius - FOOT_HOLES.inset * size;
  return anglesRoundTurn(FOOT_HOLES.count).map((angle) => {
    const at = (height: number): Vec3 =>
      add(centre, [ring * Math.cos(angle), ring * Math.sin(angle), height]);
    return { kind: 'cylinder', from: at(-size), to: at(thickness + size), radius: FOOT_HOLES.radius * size };
  });
}
