/* The joints that linear factors stand for, before a motor is chosen. */
import type { Line } from '../../geometry/line';
import { cross, dot, length, ORIGIN, subtract, unit, type Vec3 } from '../../geometry/vector';
import type { Complex } from '../../math/complex';
import type { Factor } from '../../motion/motion-polynomial';
import { reversed, type Rotation, rotationOf } from '../../motion/rotation-factor';

/** A rotation; or a slider, which has travelled im / (t - re) along its axis, with `root` [re, im]. */
export interface ChainJoint extends Rotation {
  readonly slides: boolean;
  /** The factors after the first that move about or along the same axis. */
  readonly merged: readonly Part[];
}

interface Part {
  readonly root: Complex;
  readonly sense: 1 | -1;
}

/** Axes coincide within this many radians and this share of the motion's size, and roots within this of theirs. */
const COINCIDENT = 1e-10;

export function jointOf(factor: Factor): ChainJoint {
  const rotation = rotationOf(factor);
  if (rotation) return { ...rotation, slides: false, merged: [] };
  // t - λ - εv is a real multiple of 1 - εv / (t - λ), the translation by 2v / (t - λ).
  const shift: Vec3 = [factor[5], factor[6], factor[7]];
  const axis: Line = { point: ORIGIN, direction: unit(shift) };
  return { axis, root: [factor[0], 2 * length(shift)], slides: true, merged: [] };
}

/** The same joint, passed from its far side. */
export const fromFarSide = (joint: ChainJoint): ChainJoint => ({ ...joint, ...reversed(joint) });

/** Whether one joint could do the work of both: they turn about one line, or slide in one direction. */
export function areCoaxial(a: ChainJoint, b: ChainJoint, size: number): boolean {
  const { point, direction } = a.axis;
  if (a.slides !== b.slides || length(cross(direction, b.axis.direction)) > COINCIDENT) return false;
  return a.slides || length(cross(subtract(b.axis.point, point), direction)) <= COINCIDENT * size;
}

/** The chain with neighbours on one axis made one joint. Factors that undo each other leave none. */
export function mergeJoints(chain: readonly ChainJoint[], size: number): ChainJoint[] {
  const joints: ChainJoint[] = [];
  for (const joint of chain) {
    const last = joints.at(-1);
    if (last && areCoaxial(last, joint, size)) joints.splice(-1, 1, ...combined(last, joint));
    else joints.push(joint);
  }
  return joints;
}

function combined(first: ChainJoint, second: ChainJoint): ChainJoint[] {
  const parts = partsOf(first, 1);
  for (const part of partsOf(second, dot(first.axis.direction, second.axis.direction) > 0 ? 1 : -1)) {
    const opposite = parts.findIndex(
      ({ root, sense }) => sense !== part.sense && isSameRoot(root, part.root),
    );
    if (opposite >= 0) parts.splice(opposite, 1);
    else parts.push(part);
  }
  if (parts.length === 0) return [];
  const [lead, ...rest] = parts;
  const { axis } = lead.sense === 1 ? first : reversed(first);
  const merged = rest.map(({ root, sense }): Part => ({ root, sense: sense === lead.sense ? 1 : -1 }));
  return [{ axis, root: lead.root, slides: first.slides, merged }];
}

function partsOf({ root, merged }: ChainJoint, own: 1 | -1): Part[] {
  const others = merged.map((part): Part => ({ root: part.root, sense: part.sense === own ? 1 : -1 }));
  return [{ root, sense: own }, ...others];
}

const isSameRoot = (a: Complex, b: Complex): boolean =>
  Math.hypot(a[0] - b[0], a[1] - b[1]) <= COINCIDENT * Math.hypot(...a);

/** Whether it turns once a cycle, so that a motor at it turns fully, one way. */
export const isCrank = ({ slides, merged }: ChainJoint): boolean => !slides && merged.length === 0;
