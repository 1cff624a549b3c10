/* The linkage as three.js objects and keyframes, in the design's units and axes. */
import {
  AnimationClip,
  type BufferGeometry,
  CapsuleGeometry,
  DoubleSide,
  Group,
  type Object3D,
  Quaternion,
  QuaternionKeyframeTrack,
  Vector3,
  VectorKeyframeTrack,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Capsule } from '../../../bodies/bodies';
import type { MeshedPart } from '../../../bodies/parts/part';
import { meshOfObject } from '../../../design/fit/object-shape';
import { movePoint } from '../../../geometry/pose';
import { centroid, distance, ORIGIN, scale, subtract, unit, type Vec3 } from '../../../geometry/vector';
import { linkColour } from '../../../linkage/colours';
import type { Linkage } from '../../../linkage/linkage';
import { cycleAngles, placer, sightOf } from '../../../linkage/place';
import { hasEscapes, swingOf } from '../../../linkage/ungeared/travel';
import { TURN } from '../../../math/angle';
import type { Machine } from '../../machine';
import { capsulesOf } from '../capsules';
import { painted, STEEL, unbrokenRotations } from './glb-file';
import { surfaceOf } from './glb-surface';
import { DRAWN, partColour, pivotOf, type Prop, propsOf, thinRods } from '../scenery';

const CYCLE_SECONDS = 6;

/** No joint turns more than 2° between keyframes, so a viewer's straight blend keeps the hinges together. */
const KEYFRAMES_PER_TURN = 180;

const SEGMENTS = { cap: 6, round: 24 };

const TOOL_AXES: readonly { name: string; direction: Vec3; colour: string }[] = [
  { name: 'tool-x', direction: [1, 0, 0], colour: '#d64545' },
  { name: 'tool-y', direction: [0, 1, 0], colour: '#3d9a50' },
  { name: 'tool-z', direction: [0, 0, 1], colour: '#3e63dd' },
];

type Rod = Omit<Capsule, 'link'>;

/**
 * One node for each link, with its origin amid its hinges: blending about a distant one would pull links apart.
 * The node shows the link's own part, or without `parts` its capsules. All else that moves with it is its child.
 */
export function linkNodes(machine: Machine, parts: readonly MeshedPart[] = []): Object3D[] {
  const { linkage, bodies = thinRods(linkage) } = machine;
  const pivots = linkage.links.map((_, link) => pivotOf(linkage, link));
  const partNode = (part: MeshedPart): Object3D =>
    painted(part.id, surfaceOf(part.mesh, pivots[part.link]), {
      color: partColour(linkage, part),
      metalness: part.article ? STEEL : 0,
    });
  const nodes = linkage.links.map((id, link) => {
    const own = parts.find((part) => part.kind === 'link' && part.link === link);
    const node = own
      ? partNode(own)
      : meshOf(id, capsulesOf(bodies, link), pivots[link], linkColour(linkage, link));
    node.position.set(...pivots[link]);
    return node;
  });
  for (const part of parts) if (part.kind !== 'link') nodes[part.link].add(partNode(part));
  for (const prop of propsOf(machine)) nodes[prop.link].add(propNode(prop, pivots[prop.link]));
  nodes[linkage.tool.link].add(toolFrame(linkage));
  return nodes;
}

/** The drive angles of the keyframes: one turn, or with sliders that escape a swing from home to either end of their rails and back. */
function keyAngles(linkage: Linkage): number[] {
  if (!hasEscapes(linkage)) return [...cycleAngles(linkage, KEYFRAMES_PER_TURN), TURN];
  const swing = swingOf(linkage, KEYFRAMES_PER_TURN);
  const home = swing.indexOf(0);
  return [...swing.slice(home), ...swing.toReversed().slice(1), ...swing.slice(1, home + 1)];
}

/** The drive turns at a steady speed, and a second motor in step with it. The last keyframe repeats the first. */
export function cycleClip(linkage: Linkage, nodes: readonly Object3D[]): AnimationClip {
  const angles = keyAngles(linkage);
  let turned = 0;
  const progress = angles.map((angle, index) => (turned += Math.abs(angle - (angles[index - 1] ?? 0))));
  // glTF wants strictly rising times in single precision, so each keyframe is placed at its rounded time.
  const keys = new Map(
    angles.map((angle, index) => {
      const time = Math.fround((CYCLE_SECONDS * progress[index]) / turned);
      const late = (time * turned) / CYCLE_SECONDS - progress[index];
      return [time, angle + Math.sign(angle - (angles[index - 1] ?? 0)) * late];
    }),
  );
  const place = placer(linkage);
  const [times, placements] = [[...keys.keys()], [...keys.values()].map((angle) => place(angle))];
  const tracks = nodes.flatMap(({ uuid }, link) => {
    if (link === linkage.ground) return [];
    const pivot = pivotOf(linkage, link);
    const poses = placements.map((placement) => placement[link]);
    const positions = poses.flatMap((pose) => movePoint(pose, pivot));
    return [
      new VectorKeyframeTrack(`${uuid}.position`, times, positions),
      new QuaternionKeyframeTrack(`${uuid}.quaternion`, times, unbrokenRotations(poses)),
    ];
  });
  return new AnimationClip('cycle', CYCLE_SECONDS, tracks);
}

function toolFrame(linkage: Linkage): Object3D {
  const { link, pose } = linkage.tool;
  const size = sightOf(linkage) || 1;
  const frame = new Group();
  frame.name = 'tool';
  frame.position.set(...subtract(pose.position, pivotOf(linkage, link)));
  frame.quaternion.set(...pose.quaternion);
  for (const { name, direction, colour } of TOOL_AXES) {
    const rod = { from: ORIGIN, to: scale(direction, DRAWN.toolAxis * size), radius: DRAWN.rodRadius * size };
    frame.add(meshOf(name, [rod], ORIGIN, colour));
  }
  return frame;
}

function propNode({ name, pose, object, colour }: Prop, pivot: Vec3): Object3D {
  // A user's mesh may be open, or wound either way.
  const node = painted(name, surfaceOf(meshOfObject(object), ORIGIN), { color: colour, side: DoubleSide });
  node.position.set(...subtract(pose.position, pivot));
  node.quaternion.set(...pose.quaternion);
  return node;
}

function meshOf(name: string, rods: readonly Rod[], origin: Vec3, color: string): Object3D {
  return painted(name, mergeGeometries(rods.map((rod) => rodGeometry(rod, origin))), { color });
}

function rodGeometry({ from, to, radius }: Rod, origin: Vec3): BufferGeometry {
  const along = distance(from, to) > 0 ? new Vector3(...unit(subtract(to, from))) : new Vector3(0, 1, 0);
  return new CapsuleGeometry(radius, distance(from, to), SEGMENTS.cap, SEGMENTS.round)
    .deleteAttribute('uv')
    .applyQuaternion(new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), along))
    .translate(...subtract(centroid([from, to]), origin));
}
