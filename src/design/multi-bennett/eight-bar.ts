/* The 8R loop of two alternating factorizations, at any home, and the Bennett linkage that a lock leaves of it. */
import { IDENTITY_POSE } from '../../geometry/pose';
import { centroid, cross, diameter, dot, scale, subtract } from '../../geometry/vector';
import { rootFrom } from '../../linkage/fitting/rehome';
import { gearingBetween } from '../../linkage/gearing';
import type { Linkage } from '../../linkage/linkage';
import { closeLoop } from '../../linkage/loop/loop';
import { placedAxes, placer, toolPose } from '../../linkage/place';
import { jointsOfMotor, type Motor, type MotorAngles } from '../../linkage/ungeared/two-motors';
import { factorCholesky } from '../../math/cholesky';
import type { Alternation } from '../../motion/multi-bennett/alternate';
import { reversed, type Rotation } from '../../motion/rotation-factor';

/**
 * At t = s = ∞. The joints are h, ℓ, m, n, h', ℓ', m', n', and the motors turn the two on the ground. All offsets are
 * zero, so the shortest bars are the common normals. The tool sits in the middle of the link from n to h'.
 */
export function eightBar([first, second]: Alternation<Rotation>): Linkage {
  const loop = closeLoop(first, second, { ...IDENTITY_POSE, position: first[0].axis.point });
  const roots = [...first, ...second.toReversed()].map(({ root }) => root);
  const secondDrive = roots.length - 1;
  const joints = loop.joints.map((joint, index) =>
    index % 2 === 0
      ? joint
      : { ...joint, gearing: gearingBetween(roots[secondDrive], roots[index]), onSecondDrive: true },
  );
  const { link } = loop.tool;
  const position = centroid([joints[link - 1].axis.point, joints[link].axis.point]);
  return { ...loop, joints, secondDrive, tool: { link, pose: { ...IDENTITY_POSE, position } } };
}

/** The same linkage with its home at another configuration. */
export function homedAt(linkage: Linkage, angles: MotorAngles): Linkage {
  const placement = placer(linkage)(...angles);
  const axes = placedAxes(linkage, placement);
  return {
    ...linkage,
    joints: linkage.joints.map((joint, index) => ({
      ...joint,
      axis: axes[index],
      gearing: rootFrom(angles[joint.onSecondDrive ? 1 : 0], joint.gearing),
    })),
    tool: { ...linkage.tool, pose: toolPose(linkage, placement) },
  };
}

/**
 * What moves while only `motor` turns: its four joints, from the motor round the loop. The hinges stay where the 8R
 * has them, so each bar spans two links of the 8R and the joint that is held between them.
 */
export function bennettOf(eight: Linkage, motor: Motor): Linkage {
  const own = jointsOfMotor(eight, motor).map((joint): Rotation => {
    const { axis, gearing } = eight.joints[joint];
    return { axis, root: gearing };
  });
  const ring = motor === 0 ? own : own.toReversed().map(reversed);
  const loop = closeLoop(ring.slice(0, 2), [ring[3], ring[2]].map(reversed), eight.tool.pose);
  return { ...loop, joints: loop.joints.map((joint, index) => ({ ...joint, axis: ring[index].axis })) };
}

/**
 * How firmly the two motors hold the loop at home: the least distance of one of the other six axes from the span of
 * those before it, in Plücker coordinates freed of scale. It is zero where either Bennett linkage is aligned.
 */
export function holdAtHome({ joints, drive, secondDrive }: Linkage): number {
  const hinges = joints.map(({ axis }) => axis.point);
  const [centre, size] = [centroid(hinges), diameter(hinges)];
  const lines = joints
    .filter((_, joint) => joint !== drive && joint !== secondDrive)
    .map(({ axis: { point, direction } }) => ({
      direction,
      moment: scale(cross(subtract(point, centre), direction), 1 / size),
    }));
  const gram = lines.flatMap((a) =>
    lines.map((b) => dot(a.direction, b.direction) + dot(a.moment, b.moment)),
  );
  if (!factorCholesky(gram, lines.length)) return 0;
  return Math.min(...lines.map((_, row) => gram[row * lines.length + row]));
}
