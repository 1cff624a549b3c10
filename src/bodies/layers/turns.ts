/*
 * Why most scissors enclose their pen. Draw a ribbon along the bodies. In one cycle each joint twists it by one
 * turn, and a closed ribbon must come back with the linking number that it had, so its twists
 * add up to none. A pen and a motor on opposite faces can be drawn out to infinity, so the twists on any way from
 * one to the other add up to the tool's net turns. The chain and the rail are two such ways, and together they are
 * a closed ribbon: twice the net turns must vanish. A ground or tool link that passes through a joint mends one
 * net turn, but the ground may not, as its motor would then be enclosed.
 */
import { dot } from '../../geometry/vector';
import { netTurns } from '../../linkage/drive/joint-motion';
import type { Linkage } from '../../linkage/linkage';
import { wayToTool } from '../../linkage/place';
import { planeOf } from './plane';

/** How many times the tool link turns about the plane's normal in one cycle, anticlockwise. */
export function toolTurns(linkage: Linkage): number {
  const { normal } = planeOf(linkage);
  return wayToTool(linkage).reduce((turns, { joint, sense }) => {
    const hinge = linkage.joints[joint];
    return turns + sense * netTurns(hinge) * Math.sign(dot(hinge.axis.direction, normal));
  }, 0);
}

/** False where no bodies at all leave the pen free on one face and the motor on the other. True promises nothing. */
export const mayFreePen = (linkage: Linkage): boolean => Math.abs(toolTurns(linkage)) <= 1;
