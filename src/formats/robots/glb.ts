/* The robot as it is drawn in the studio, playing its first motion. */
import {
  AnimationClip,
  Group,
  type KeyframeTrack,
  type Object3D,
  QuaternionKeyframeTrack,
  VectorKeyframeTrack,
} from 'three';
import { accepted } from '../../design/robots/analyse';
import { NoAssembly } from '../../design/robots/no-assembly';
import { asRobotTask, openRobot, shownAssembly } from '../../design/robots/open';
import { norm } from '../../math/dense/matrix';
import { colourOf } from '../../robots/figure/paints';
import { type Paint, type Primitive, primitivesOf } from '../../robots/figure/solids';
import { stoutnessOf } from '../../robots/figure/stoutness';
import { offsetBetween, systemOf } from '../../robots/kinematics/system';
import type { Configuration, Robot } from '../../robots/model/robot';
import { valuesOf } from '../../robots/model/variables';
import { motionsOf } from '../../robots/studies/studies';
import type { OutputFile } from '../machine';
import { glbFile, painted, STEEL, unbrokenRotations } from '../write/glb/glb-file';
import type { RobotDesign } from './robot-design';
import { type Piece, piecesOf } from './glb-pieces';

const [SECONDS, STEPS] = [6, 120];
const SHARES = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);
/** In the variables' units. A motion that leads home goes no further than this when it starts there. */
const STILL = 1e-6;

const STANDS_STILL = 'The robot has no room to move from here, so the GLB is not animated.';
const GROUPS = { base: 'base', platform: 'platform', steel: 'joints', motor: 'motors', lock: 'locks' };

export async function write({ name, units, task: given }: RobotDesign, stem: string): Promise<OutputFile[]> {
  const task = asRobotTask(given);
  const { robot } = accepted(openRobot(task));
  const shown = shownAssembly(robot, task);
  if (!shown) throw new NoAssembly();
  const [rest, film] = [frameOf(robot, shown), filmOf(robot, shown)];
  const frames = film?.frames ?? [];
  const pieces = piecesOf([film && !areAlike(rest, frames[0]) ? frames[0] : rest, ...frames], robot.size);

  const groups = new Map<Paint, Object3D>();
  const nodes = pieces.map((piece) => {
    const { paint } = piece;
    const group = groups.get(paint) ?? new Group();
    group.name = typeof paint === 'number' ? `leg-${paint + 1}` : GROUPS[paint];
    const node = nodeOf(piece, `${group.name}-${piece.shape}-${group.children.length + 1}`);
    groups.set(paint, group.add(node));
    return node;
  });
  const tracks = film ? pieces.flatMap((piece, index) => tracksOf(piece, nodes[index])) : [];
  const animations = tracks.length > 0 ? [new AnimationClip(film?.name, SECONDS, tracks)] : [];
  const file = await glbFile(
    { name: name ?? robot.name, units, nodes: [...groups.values()], animations },
    stem,
  );
  return [{ ...file, warnings: animations.length > 0 ? undefined : [STANDS_STILL] }];
}

const frameOf = (robot: Robot, configuration: Configuration): Primitive[] =>
  primitivesOf(robot.draw(configuration), robot.size * stoutnessOf(robot));

const areAlike = (a: readonly Primitive[], b: readonly Primitive[]): boolean =>
  a.length === b.length && a.every(({ shape }, index) => shape === b[index].shape);

const isSame = (robot: Robot, a: Configuration, b: Configuration): boolean =>
  a.mode === b.mode && norm(offsetBetween(systemOf(robot, a.mode), valuesOf(a), valuesOf(b))) < STILL;

/** The first motion that goes anywhere, and can be done throughout by the same parts. */
function filmOf(robot: Robot, from: Configuration): { name: string; frames: Primitive[][] } | undefined {
  for (const motion of motionsOf(robot)) {
    const way = SHARES.flatMap((share) => motion.at(share, from) ?? []);
    if (way.length < SHARES.length || way.every((each) => isSame(robot, each, way[0]))) continue;
    const frames = way.map((each) => frameOf(robot, each));
    if (frames.every((frame) => areAlike(frame, frames[0]))) return { name: motion.name, frames };
  }
  return undefined;
}

function nodeOf({ geometry, paint, placings: [rest] }: Piece, name: string): Object3D {
  const node = painted(name, geometry, { color: colourOf(paint), metalness: paint === 'steel' ? STEEL : 0 });
  node.position.set(...rest.position);
  node.quaternion.set(...rest.quaternion);
  node.scale.set(...rest.scale);
  return node;
}

/** Only for what changes. */
function tracksOf({ placings }: Piece, { uuid }: Object3D): KeyframeTrack[] {
  const [rest, ...keys] = placings;
  const times = SHARES.map((share) => share * SECONDS);
  return (['position', 'quaternion', 'scale'] as const)
    .filter((property) =>
      keys.some((key) =>
        Float32Array.from(key[property]).some((value, at) => value !== Math.fround(rest[property][at])),
      ),
    )
    .map((property) =>
      property === 'quaternion'
        ? new QuaternionKeyframeTrack(`${uuid}.quaternion`, times, unbrokenRotations(keys))
        : new VectorKeyframeTrack(
            `${uuid}.${property}`,
            times,
            keys.flatMap((key) => key[property]),
          ),
    );
}
