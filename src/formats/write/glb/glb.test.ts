import { validateBytes } from 'gltf-validator';
import { AnimationMixer, Box3, Quaternion, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, it } from 'vitest';
import { randomPlanarScissor } from '../../../bodies/layers/random-scissor';
import { solve } from '../../../design/solve';
import { linkColour } from '../../../linkage/colours';
import { seededRandom } from '../../../math/random';
import { finish } from '../../../math/stepwise';
import { exportFiles } from '../../exports';
import { machineOf } from '../../machine';
import { sampleDesign, sampleMachine } from '../../samples';
import { planOf } from '../../workshop/parts';
import { MOST_JOINTS } from './glb';
import { surfaceOf } from './glb-surface';
import { thinRods } from '../scenery';

const design = { ...sampleDesign(4), name: 'Lid <b>"1"</b>', units: 'cm' };
const solved = finish(solve(design));
const machine = {
  ...machineOf(design, solved),
  object: { shape: 'box', size: [10, 20, 30] },
  surroundings: {
    obstacles: [
      { name: 'post', object: { shape: 'disc', radius: 5, thickness: 40 }, position: [300, 0, 0] },
      {
        object: { shape: 'mesh', vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0], triangles: [0, 1, 2, 0, 0, 1] },
        position: [0, 300, 0],
      },
    ],
  },
};
const bare = { ...machine, bodies: undefined };
const [withParts] = await exportFiles('glb', machine);
const glbOf = async (source) => (source === machine ? withParts : (await exportFiles('glb', source))[0]);

/** Centimetres with Z up as metres with Y up. */
const inGltf = ([x, y, z]) => new Vector3(x, z, -y).divideScalar(100);

async function play(source) {
  const { bytes } = await glbOf(source);
  const { scene, animations } = await new GLTFLoader().parseAsync(bytes.buffer, '');
  const mixer = new AnimationMixer(scene);
  mixer.clipAction(animations[0]).play();
  const seek = (share) => {
    mixer.setTime(share * animations[0].duration);
    scene.updateMatrixWorld(true);
  };
  seek(0);
  return { scene, clip: animations[0], seek };
}

it.each([
  ['bodies', machine],
  ['axes alone', bare],
  ['a tiny size', sampleMachine(sampleDesign(3, 1e-5))],
  ['a huge size', sampleMachine(sampleDesign(3, 1e3))],
])('passes the Khronos validator with %s', async (_, source) => {
  const { bytes } = await glbOf(source);
  const { issues, info } = await validateBytes(bytes);
  expect(issues.messages).toEqual([]);
  expect(info.animationCount).toBe(1);
});

it('carries the tool through the poses, in metres with Y up', async () => {
  const { scene, seek } = await play(machine);
  const tool = scene.getObjectByName('tool');
  design.task.poses.forEach(({ position, quaternion }, index) => {
    seek(solved.chosen.stops[index] / (2 * Math.PI));
    const turn = new Quaternion()
      .setFromAxisAngle(new Vector3(1, 0, 0), -Math.PI / 2)
      .multiply(new Quaternion(...quaternion));
    expect(tool.getWorldPosition(new Vector3()).distanceTo(inGltf(position))).toBeLessThan(1e-3);
    expect(tool.getWorldQuaternion(new Quaternion()).angleTo(turn)).toBeLessThan(2e-3);
  });
});

it('colours the links as the studio does, and ends where it starts', async () => {
  const { scene, clip } = await play(machine);
  machine.linkage.links.forEach((id, link) => {
    expect(`#${scene.getObjectByName(id).material.color.getHexString()}`).toBe(
      linkColour(machine.linkage, link),
    );
  });
  for (const { name, values } of clip.tracks.filter((track) => track.name.endsWith('position'))) {
    const [first, last] = [0, values.length - 3].map((at) => new Vector3().fromArray(values, at));
    expect(first.distanceTo(last), name).toBeLessThan(1e-4);
  }
});

it('hangs each part, the object and the obstacles on their links', async () => {
  const { scene } = await play(machine);
  const { links, tool } = machine.linkage;
  const fasteners = planOf(machine).parts.filter(({ kind }) => kind !== 'link');
  expect(withParts.warnings).toBeUndefined();
  expect(fasteners).toHaveLength(6);
  for (const { id, link, joint } of fasteners) {
    const node = scene.getObjectByName(id);
    const { from, to, radius } = machine.bodies.pins[joint];
    const room = new Box3().setFromPoints([from, to].map(inGltf)).expandByScalar(radius / 100);
    expect(node.parent.name).toBe(links[link]);
    expect(room.containsBox(new Box3().setFromObject(node, true)), id).toBe(true);
  }
  const [object, post] = ['object', 'obstacle1-post'].map((name) => scene.getObjectByName(name));
  expect([object.parent.name, post.parent.name]).toEqual([links[tool.link], 'ground']);
  expect(object.getWorldPosition(new Vector3()).distanceTo(inGltf(tool.pose.position))).toBeLessThan(1e-6);
  expect(new Box3().setFromObject(post).max.distanceTo(inGltf([305, -5, 20]))).toBeLessThan(1e-6);
  // Crisp edges: each of a box's corners has three normals.
  expect(object.geometry.attributes.normal.count).toBe(24);
});

it('falls back on bars and pins where there can be no parts, and says why', async () => {
  const refused = { ...machine, joints: { kind: 'bearing', size: 'M8' }, units: 'mm' };
  const { bytes, warnings } = await glbOf(refused);
  expect(warnings).toEqual([expect.stringMatching(/plain bars and pins.*J1/)]);
  expect((await validateBytes(bytes)).issues.messages).toEqual([]);
});

it('shows a very large scissor by its bars and pins, and says so', async () => {
  const linkage = randomPlanarScissor(seededRandom(1), Array(1 + Math.ceil(MOST_JOINTS / 3)).fill(1));
  const { warnings } = await glbOf({ units: 'mm', linkage, bodies: thinRods(linkage) });
  expect(warnings).toEqual([expect.stringMatching(/plain bars and pins.*over 64 joints/)]);
});

it('drops the slivers whose corners become one', () => {
  const vertices = [0, 0, 0, 1, 0, 0, 0, 1, 0, 1e-12, 1, 0];
  expect(surfaceOf({ vertices, triangles: [0, 1, 2, 1, 3, 2] }, [0, 0, 0]).index.count).toBe(3);
});

it('keeps the hinges together between keyframes, also where joints whip', async () => {
  const { linkage, figures } = solved.candidates.reduce((a, b) =>
    a.figures.speedRatio > b.figures.speedRatio ? a : b,
  );
  expect(figures.speedRatio).toBeGreaterThan(5);
  const { scene, seek } = await play({ units: 'cm', linkage });
  const hinges = linkage.joints.map(({ axis, links }) =>
    links.map((link) => {
      const node = scene.getObjectByName(linkage.links[link]);
      const local = node.worldToLocal(inGltf(axis.point));
      return () => node.localToWorld(local.clone());
    }),
  );
  const gaps = Array.from({ length: 2003 }, (_, step) => {
    seek(step / 2003);
    return Math.max(...hinges.map(([first, second]) => first().distanceTo(second())));
  });
  expect(Math.max(...gaps) / (figures.across / 100)).toBeLessThan(1e-3);
});
