/* The linkage as three.js objects and keyframes, in the design's units and axes. */
import {
  AnimationClip,
  type BufferGeometry,
  CapsuleGeometry,
  Group,
  Mesh,
  MeshStandardMaterial,
  type Object3D,
  Quaternion,
  QuaternionKeyframeTrack,
  Vector3,
  VectorKeyframeTrack,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Bodies, Capsule } from '../../bodies/bodies';
import { pointAlong } from '../../geometry/line';
import { movePoint, type Pose } from '../../geometry/pose';
import { alignSign, NO_ROTATION } from '../../geometry/quaternion';
import { centroid, distance, ORIGIN, scale, subtract, unit, type Vec3 } from '../../geometry/vector';
import { linkColour } from '../../linkage/colours';
import { acrossAtHome, jointsOf, type Linkage } from '../../linkage/linkage';
import { cycleAngles, placer } from '../../linkage/place';
import { plainRods } from '../../linkage/rods';
import { TURN } from '../../math/angle';
import type { Machine } from '../machine';
import { capsulesOf } from './capsules';

const CYCLE_SECONDS = 6;

/** No joint turns more than 2° between keyframes, so a viewer's straight blend keeps the hinges together. */
const KEYFRAMES_PER_TURN = 180;

/** Sizes of what is only drawn, as shares of the linkage's size. */
const DRAWN = { rodRadius: 1 / 200, halfPin: 1 / 40, toolAxis: 1 / 10 };

const SEGMENTS = { cap: 6, round: 24 };

const TOOL_AXES: readonly { name: string; direction: Vec3; colour: string }[] = [
  { name: 'tool-x', direction: [1, 0, 0], colour: '#d64545' },
  { name: 'tool-y', direction: [0, 1, 0], colour: '#3d9a50' },
  { name: 'tool-z', direction: [0, 0, 1], colour: '#3e63dd' },
];

type Rod = Omit<Capsule, 'link'>;

/** One node for each link, with the tool frame as a child of its link. */
export function linkNodes({ linkage, bodies = thinRods(linkage) }: Machine): Object3D[] {
  const nodes = linkage.links.map((id, link) => {
    const pivot = pivotOf(linkage, link);
    const node = meshOf(id, capsulesOf(bodies, link), pivot, linkColour(linkage, link));
    node.position.set(...pivot);
    return node;
  });
  nodes[linkage.tool.link].add(toolFrame(linkage));
  return nodes;
}

/** One turn of the drive at a steady speed. The last keyframe repeats the first, so the clip loops. */
export function cycleClip(linkage: Linkage, nodes: readonly Object3D[]): AnimationClip {
  const angles = [...cycleAngles(linkage, KEYFRAMES_PER_TURN), TURN];
  // glTF wants strictly rising times in single precision, so each keyframe is placed at its rounded time.
  const times = [...new Set(angles.map((angle) => Math.fround((CYCLE_SECONDS * angle) / TURN)))];
  const place = placer(linkage);
  const placements = times.map((time) => place((TURN * time) / CYCLE_SECONDS));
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

/** Some viewers blend the long way round when neighbouring quaternions differ in sign. */
function unbrokenRotations(poses: readonly Pose[]): number[] {
  let previous = NO_ROTATION;
  return poses.flatMap(({ quaternion }) => (previous = alignSign(quaternion, previous)));
}

/** A node's origin lies amid its hinges: blending about a distant origin would pull the links apart. */
function pivotOf(linkage: Linkage, link: number): Vec3 {
  return centroid(jointsOf(linkage, link).map((joint) => linkage.joints[joint].axis.point));
}

/** Stands in for bodies: rods between the hinges, a stub of each axis, and an arm to the tool. */
function thinRods(linkage: Linkage): Bodies {
  const { joints, tool } = linkage;
  const size = acrossAtHome(linkage) || 1;
  const radius = DRAWN.rodRadius * size;
  const arm = { from: pivotOf(linkage, tool.link), to: tool.pose.position, link: tool.link };
  return {
    bars: [...plainRods(linkage), arm].map((rod) => ({ ...rod, radius })),
    pins: joints.map(({ axis, links: [link] }) => {
      const [from, to] = [pointAlong(axis, -DRAWN.halfPin * size), pointAlong(axis, DRAWN.halfPin * size)];
      return { from, to, radius, link };
    }),
  };
}

function toolFrame(linkage: Linkage): Object3D {
  const { link, pose } = linkage.tool;
  const size = acrossAtHome(linkage) || 1;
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

function meshOf(name: string, rods: readonly Rod[], origin: Vec3, color: string): Object3D {
  const geometry = mergeGeometries(rods.map((rod) => rodGeometry(rod, origin)));
  const mesh = new Mesh(geometry, new MeshStandardMaterial({ name, color, roughness: 0.55 }));
  mesh.name = name;
  return mesh;
}

function rodGeometry({ from, to, radius }: Rod, origin: Vec3): BufferGeometry {
  const along = distance(from, to) > 0 ? new Vector3(...unit(subtract(to, from))) : new Vector3(0, 1, 0);
  return new CapsuleGeometry(radius, distance(from, to), SEGMENTS.cap, SEGMENTS.round)
    .deleteAttribute('uv')
    .applyQuaternion(new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), along))
    .translate(...subtract(centroid([from, to]), origin));
}
