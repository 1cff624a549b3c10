/* The ways in which a chain may be changed without leaving its form. */
import type { Complex } from '../../math/complex';
import { DIRECT, gearingBetween } from '../gearing';
import type { Layout } from '../../geometry/layout';
import { placeNearest, pointAlong } from '../../geometry/line';
import { multiplyQuaternions, normaliseQuaternion, rotate, rotationAbout } from '../../geometry/quaternion';
import {
  add,
  advance,
  basisAcross,
  dot,
  length,
  ORIGIN,
  unit,
  UNIT_AXES,
  type Vec3,
} from '../../geometry/vector';
import type { OpenChain } from '../../motion/open-chain';
import type { Rotation } from '../../motion/rotation-factor';

export interface ChainForm {
  readonly layout: Layout;
  /** Whether the second half of the joints undoes the turns of the first in reverse, so that the tool never turns. */
  readonly level: boolean;
  /** The norm root that each joint tends to, where it is not i. A loop needs its roots apart. */
  readonly preferredRoots?: readonly Complex[];
}

/** One unknown of an adjustment. */
export interface Move {
  /** The joints that it changes. The index after the last joint stands for the tool. */
  readonly joints: readonly number[];
  /** `tilt` and `shift` go along `direction`; `lean` and `stretch` move the norm root across and up. */
  readonly kind: 'tilt' | 'shift' | 'lean' | 'stretch';
  readonly direction: Vec3;
  /** The first two derivatives of `awkwardness` along the move. */
  readonly slope: number;
  readonly stiffness: number;
}

/** An axis one radius from the centre is as awkward as a joint whose speed varies by a factor of 3 either way. */
const SIZE_WEIGHT = 1.3;

/** The hyperbolic cosine of the root's distance from i: the mean of the joint's highest and lowest speed. */
const unevenness = ([re, im]: Complex): number => (re * re + im * im + 1) / (2 * im);

const offPreferred = ({ preferredRoots }: ChainForm, joint: number, root: Complex): Complex =>
  gearingBetween(preferredRoots?.at(joint) ?? DIRECT, root);

/** What a chain should have little of: axes far from the centre, and joints that whip round. */
export function awkwardness({ rotations }: OpenChain, form: ChainForm): number {
  const sizeWeight = form.layout.kind === 'spherical' ? 0 : SIZE_WEIGHT;
  return rotations.reduce(
    (sum, { axis, root }, joint) =>
      sum + unevenness(offPreferred(form, joint, root)) - 1 + (sizeWeight / 2) * dot(axis.point, axis.point),
    0,
  );
}

export function movesOf({ rotations }: OpenChain, form: ChainForm): Move[] {
  const { layout, level } = form;
  const moves: Move[] = [];
  function free(kind: Move['kind'], joints: number[], directions: readonly Vec3[]): void {
    for (const direction of directions) moves.push({ joints, kind, direction, slope: 0, stiffness: 0 });
  }
  rotations.forEach(({ axis, root }, joint) => {
    const across = basisAcross(axis.direction);
    for (const direction of layout.kind === 'spherical' ? [] : across) {
      const slope = SIZE_WEIGHT * dot(axis.point, direction);
      moves.push({ joints: [joint], kind: 'shift', direction, slope, stiffness: SIZE_WEIGHT });
    }
    const twin = rotations.length - 1 - joint;
    if (level && twin < joint) return;
    const joints = level ? [joint, twin] : [joint];
    if (layout.kind !== 'planar') free('tilt', joints, across);
    const [re, im] = offPreferred(form, joint, root);
    const stiffness = joints.length * unevenness([re, im]);
    moves.push(
      { joints, kind: 'lean', direction: ORIGIN, slope: joints.length * re, stiffness },
      { joints, kind: 'stretch', direction: ORIGIN, slope: joints.length * im - stiffness, stiffness },
    );
  });

  const tool = [rotations.length];
  if (!level) free('tilt', tool, layout.kind === 'planar' ? [layout.normal] : UNIT_AXES);
  free('shift', tool, layout.kind === 'planar' ? basisAcross(layout.normal) : UNIT_AXES);
  return moves;
}

export function applyMoves(
  chain: OpenChain,
  { layout }: ChainForm,
  moves: readonly Move[],
  amounts: ArrayLike<number>,
): OpenChain {
  const changes = Array.from({ length: chain.rotations.length + 1 }, () => ({
    tilt: ORIGIN,
    shift: ORIGIN,
    lean: 0,
    stretch: 0,
  }));
  moves.forEach(({ joints, kind, direction }, index) => {
    for (const change of joints.map((joint) => changes[joint])) {
      if (kind === 'tilt' || kind === 'shift')
        change[kind] = advance(change[kind], direction, amounts[index]);
      else change[kind] += amounts[index];
    }
  });
  const turns = changes.map(({ tilt }) => rotationAbout(unit(tilt), length(tilt)));

  const rotations = chain.rotations.map(({ axis, root: [re, im] }, joint): Rotation => {
    const { shift, lean, stretch } = changes[joint];
    const line = { point: add(axis.point, shift), direction: unit(rotate(turns[joint], axis.direction)) };
    const point = layout.kind === 'spherical' ? layout.centre : pointAlong(line, placeNearest(line, ORIGIN));
    return { axis: { point, direction: line.direction }, root: [re + im * lean, im * Math.exp(stretch)] };
  });
  const last = rotations.length;
  const quaternion =
    normaliseQuaternion(multiplyQuaternions(turns[last], chain.tool.quaternion)) ?? chain.tool.quaternion;
  return { rotations, tool: { position: add(chain.tool.position, changes[last].shift), quaternion } };
}
