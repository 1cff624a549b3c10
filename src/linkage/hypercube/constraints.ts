/* A linkage as a fitter would see it: axes alone, and the equations that close its loops. Gearings play no part. */
import { ballAround, intoBall } from '../../geometry/ball';
import { composePoses, IDENTITY_POSE, invertPose, moveLine, type Pose } from '../../geometry/pose';
import { cross, ORIGIN, scale } from '../../geometry/vector';
import type { Linkage } from '../linkage';
import { jointMotion, jointValue, spanningTree } from '../place';
import { mapPoints } from '../transform';

export interface Constraints {
  /** The joints' angles and travels at a drive angle. Lengths are in radii of the linkage. */
  valuesAt(driveAngle: number): number[];
  /** Six errors for each loop, and for each error its slopes against the joints' values. */
  closureAt(values: readonly number[]): { errors: number[]; slopes: number[][] };
}

export function constraintsOf(linkage: Linkage): Constraints {
  const ball = ballAround([linkage.tool.pose.position, ...linkage.joints.map(({ axis }) => axis.point)]);
  const { joints } = mapPoints(linkage, (point) => intoBall(ball, point));
  const tree = spanningTree(linkage);
  const ways = linkage.links.map(() => joints.map(() => 0));
  for (const { joint, parent, child, sense } of tree) ways[child] = ways[parent].with(joint, sense);
  const loops = [...joints.keys()]
    .filter((closing) => !tree.some(({ joint }) => joint === closing))
    .map((closing) => {
      const [out, back] = joints[closing].links.map((link) => ways[link]);
      return { closing, senses: out.map((sense, joint) => sense - back[joint]).with(closing, 1) };
    });

  function closureAt(values: readonly number[]): { errors: number[]; slopes: number[][] } {
    const placement = linkage.links.map((): Pose => IDENTITY_POSE);
    for (const { joint, parent, child, sense } of tree)
      placement[child] = composePoses(placement[parent], jointMotion(joints[joint], sense * values[joint]));
    const screws = joints.map(({ axis, links, slides }) => {
      const { point, direction } = moveLine(placement[links[0]], axis);
      return slides ? [...ORIGIN, ...direction] : [...direction, ...cross(point, direction)];
    });
    const errors = loops.flatMap(({ closing }) => {
      const [first, second] = joints[closing].links.map((link) => placement[link]);
      const reached = composePoses(first, jointMotion(joints[closing], values[closing]));
      const { position, quaternion } = composePoses(reached, invertPose(second));
      const [x, y, z, w] = quaternion;
      return [...scale([x, y, z], w < 0 ? -2 : 2), ...position];
    });
    const slopes = loops.flatMap(({ senses }) =>
      screws[0].map((_, part) => senses.map((sense, joint) => sense * screws[joint][part])),
    );
    return { errors, slopes };
  }
  return {
    valuesAt: (angle) => joints.map((joint) => jointValue(joint, angle) / (joint.slides ? ball.radius : 1)),
    closureAt,
  };
}
