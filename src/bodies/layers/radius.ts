import { diameter, distance } from '../../geometry/vector';
import { jointsByLink, type Linkage } from '../../linkage/linkage';
import { toolPath } from '../../linkage/place';
import { inPlan, inSpace, planeOf } from './plane';

/** As shares of the machine's size: bars that are stiff when printed, and the thinnest that will still do. */
const [STIFF, THINNEST] = [1 / 60, 1 / 120];
/** Two hinges of a link share a layer when they are this many radii apart. */
const HINGE_ROOM = 2.2;
const ROUND = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
const PATH_STEPS = 24;

/** A round bar radius for a planar linkage: thinner than usual if that lets its closest hinges share a layer. */
export function suggestedRadius(linkage: Linkage): number {
  const plane = planeOf(linkage);
  const hinges = linkage.joints.map(({ axis }) => inSpace(plane, inPlan(plane, axis.point), 0));
  const size = diameter([...hinges, ...toolPath(linkage, PATH_STEPS).map(({ position }) => position)]);
  const sides = jointsByLink(linkage).flatMap((joints) =>
    joints.flatMap((joint, i) => joints.slice(0, i).map((other) => distance(hinges[joint], hinges[other]))),
  );
  const radius = Math.max(THINNEST * size, Math.min(STIFF * size, Math.min(...sides) / HINGE_ROOM));
  return radius > 0 ? roundedDown(radius) : 1;
}

/** The largest of 1, 1.5, 2, 2.5, 3, 4, 5, 6 and 8, times a power of ten, that is not above the length. */
export function roundedDown(length: number): number {
  const power = Math.floor(Math.log10(length));
  const rounds = ROUND.map((digits) => Number(`${digits}e${power}`));
  return rounds.findLast((round) => round <= length) ?? rounds[0];
}
