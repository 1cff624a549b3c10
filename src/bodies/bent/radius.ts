import { diameter } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { toolPath } from '../../linkage/place';
import { roundedDown } from '../layers/radius';

/** Of the width of the hinges and the tool's path together. Thicker bars fit too, but make the machine larger. */
const STIFF = 1 / 60;
const PATH_STEPS = 24;

/** A round bar radius for a spherical or spatial scissor, stiff enough to print. */
export function suggestedRadius(linkage: Linkage): number {
  const path = toolPath(linkage, PATH_STEPS).map(({ position }) => position);
  const size = diameter([...linkage.joints.map(({ axis }) => axis.point), ...path]);
  return size > 0 ? roundedDown(STIFF * size) : 1;
}
