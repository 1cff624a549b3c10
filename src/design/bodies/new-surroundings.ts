/* A new floor or obstacle begins just outside all that moves, and so changes nothing until it is moved. */
import { movePoint } from '../../geometry/pose';
import { extentOf } from '../../geometry/solid/extent';
import type { Vec3 } from '../../geometry/vector';
import { cycleAngles, placer } from '../../linkage/place';
import { roundedTo } from '../../math/numbers/digits';
import type { Solved } from '../solution';
import type { Obstacle } from './fields';

const SAMPLES_PER_TURN = 24;

/** The room left beside the sweep, and a new obstacle's size, as shares of the sweep's size. */
const SHARE = { room: 0.05, size: 0.2 };

interface Sweep {
  readonly centre: Vec3;
  readonly size: Vec3;
  /** A power of ten to which lengths are rounded. */
  readonly step: number;
  readonly room: number;
}

function sweepOf({ chosen: { linkage }, build }: Solved): Sweep {
  const { bars = [], solids = [] } = build?.bodies ?? {};
  const carried = [
    { link: linkage.tool.link, points: [linkage.tool.pose.position] },
    ...linkage.joints.map(({ links, axis }) => ({ link: links[0], points: [axis.point] })),
    ...bars.map(({ link, from, to }) => ({ link, points: [from, to] })),
    ...solids.filter(({ role }) => role !== 'floor' && role !== 'obstacle'),
  ];
  const swept = cycleAngles(linkage, SAMPLES_PER_TURN)
    .map(placer(linkage))
    .flatMap((placement) =>
      carried.flatMap(({ link, points }) => points.flatMap((point) => movePoint(placement[link], point))),
    );
  const { centre, size } = extentOf(swept);
  const across = Math.max(...size) || 1;
  const room = SHARE.room * across + (build?.bodies.pins[0].radius ?? 0);
  return { centre, size, room, step: 10 ** Math.floor(Math.log10(SHARE.room * across)) };
}

const inSteps = (value: number, step: number, round = Math.round): number =>
  roundedTo(round(value / step) * step, 12);

export function floorUnder(solved: Solved): number {
  const { centre, size, step, room } = sweepOf(solved);
  return (
    solved.build?.bodies.stand?.foot.centre[2] ?? inSteps(centre[2] - size[2] / 2 - room, step, Math.floor)
  );
}

/** `earlier` obstacles stand in a row beside it. */
export function obstacleBeside(solved: Solved, shape: 'box' | 'disc', earlier: number): Obstacle {
  const { centre, size, step, room } = sweepOf(solved);
  const width = inSteps(SHARE.size * Math.max(...size), step, Math.ceil) || 1;
  const height = inSteps(Math.max(size[2] / 2, width), step);
  const [x, y, z] = [
    centre[0] + size[0] / 2 + room + width / 2,
    centre[1] + 1.5 * earlier * width,
    centre[2],
  ];
  return {
    object:
      shape === 'box'
        ? { shape, size: [width, width, height] }
        : { shape, radius: width / 2, thickness: height },
    position: [inSteps(x, step, Math.ceil), inSteps(y, step), inSteps(z, step)],
  };
}
