import { validateBytes } from 'gltf-validator';
import { AnimationMixer, Quaternion, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, it } from 'vitest';
import { solve } from '../../design/solve';
import { linkColour } from '../../linkage/colours';
import { finish } from '../../math/stepwise';
import { exportFiles } from '../exports';
import { machineOf } from '../machine';
import { sampleDesign, sampleMachine } from '../samples';

const design = { ...sampleDesign(4), name: 'Lid <b>"1"</b>', units: 'cm' };
const solved = finish(solve(design));
const machine = machineOf(design, solved);

/** Centimetres with Z up as metres with Y up. */
const inGltf = ([x, y, z]) => new Vector3(x, z, -y).divideScalar(100);

async function play(source) {
  const [{ bytes }] = await exportFiles('glb', source);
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
  ['axes alone', { ...machine, bodies: undefined }],
  ['a tiny size', sampleMachine(sampleDesign(3, 1e-5))],
  ['a huge size', sampleMachine(sampleDesign(3, 1e3))],
])('passes the Khronos validator with %s', async (_, source) => {
  const [{ bytes }] = await exportFiles('glb', source);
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
