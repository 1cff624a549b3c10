/* The formats, for linkages with two motors, sliders or merged joints. */
import loadMujoco from '@mujoco/mujoco';
import { validateBytes } from 'gltf-validator';
import { AnimationMixer, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, it, onTestFinished } from 'vitest';
import { designFor } from '../../design/design';
import { MULTI_BENNETT_EXAMPLES } from '../../design/gallery/motions/multi-bennett';
import { distance, scale, subtract } from '../../geometry/vector';
import { toolMover } from '../../linkage/drive/rates';
import { jointValue, placer, sightOf, toolPose } from '../../linkage/place';
import { swingOf } from '../../linkage/ungeared/travel';
import { exportFiles } from '../exports';
import { sampleMachine } from '../samples';
import { contentsOf } from './rhino/contents';

const motion = (formula) => sampleMachine(designFor({ kind: 'motion', formula }));
const [RING, PAPER] = MULTI_BENNETT_EXAMPLES.map(({ design }) => sampleMachine(design));
const RPRP = motion('(t - 1 - 40 eps (i + k)) (t - k - 30 eps i)');
const GOLDBERG = motion('(t - 2 k) (t - 3 k) (t - 1 - (2 i + k) - 20 eps (i - 2 k))');
const SLIDER = motion('t - 40 eps i');
const MACHINES = Object.entries({ RING, PAPER, RPRP, GOLDBERG, SLIDER });

const textOf = async (format, machine) =>
  new TextDecoder().decode((await exportFiles(format, machine))[0].bytes);
const toolAt = ({ linkage }, ...angles) => toolPose(linkage, placer(linkage)(...angles)).position;

it('names both drives and every slider in the linkage file, the DH table and the URDF', async () => {
  const eight = JSON.parse(await textOf('linkage', RING));
  expect([eight.drive, eight.drives]).toEqual([undefined, ['j1', 'j8']]);
  const types = JSON.parse(await textOf('linkage', RPRP)).joints.map(({ type }) => type);
  expect(types.toSorted()).toEqual(['prismatic', 'prismatic', 'revolute', 'revolute']);
  const rows = (await textOf('dh', RPRP)).trim().split('\r\n');
  expect(rows.map((row) => row.split(',').at(-1))).toEqual(['type', ...types]);
  expect((await textOf('urdf', RPRP)).match(/type="prismatic"|<limit lower="-/g)).toHaveLength(4);
  expect(await textOf('urdf', RING)).toMatch(/motors turn j1 and j8[^]*name="j8" type="continuous"/);
});

it.each([
  ['trajectory', RING, /two motors/],
  ['trajectory', GOLDBERG, /merged joints/],
  ['axodes', RPRP, /infinity/],
  ['stl', RING, /two motors/],
])('refuses %s where it cannot serve', (format, machine, reason) =>
  expect(exportFiles(format, machine)).rejects.toThrow(reason),
);

const mujoco = await loadMujoco();

it.each([
  ['RING', RING, [2, -1.3]],
  ['PAPER', PAPER, [-1.1, 2]],
  ['RPRP', RPRP, [2]],
  ['GOLDBERG', GOLDBERG, [2]],
  ['SLIDER', SLIDER, [0.05]],
])('MuJoCo drives %s along our poses, to 0.1 % of its size', async (_, machine, speeds) => {
  const { linkage } = machine;
  const model = mujoco.MjModel.from_xml_string(await textOf('mjcf', machine));
  const data = new mujoco.MjData(model);
  onTestFinished(() => [data, model].forEach((held) => held.delete()));
  const idOf = (kind, name) => mujoco.mj_name2id(model, mujoco.mjtObj[`mjOBJ_${kind}`].value, name);
  const drives = speeds.map((__, motor) => linkage.joints[motor ? linkage.secondDrive : linkage.drive]);
  const valueOf = ({ id, slides }) => data.qpos[idOf('JOINT', id)] * (slides ? 1000 : 1);
  const angleOf = (joint) => {
    const [re, im] = joint.gearing;
    return joint.slides ? 2 * Math.atan(1 / (re + im / valueOf(joint))) : valueOf(joint);
  };
  const sliding = linkage.joints.some(({ slides }) => slides);
  const end = sliding ? jointValue(drives[0], swingOf(linkage, 90).at(-1)) : 2 * Math.PI;
  speeds.forEach((speed, motor) => (data.ctrl[motor] = speed * Math.sign(end)));

  let worst = 0;
  while (Math.abs(valueOf(drives[0])) < Math.abs(end) && data.time < 7) {
    for (let step = 0; step < 40; step++) mujoco.mj_step(model, data);
    mujoco.mj_kinematics(model, data);
    const site = 3 * idOf('SITE', 'tool');
    const found = scale(Array.from(data.site_xpos.slice(site, site + 3)), 1000);
    worst = Math.max(worst, distance(found, toolAt(machine, ...drives.map(angleOf))));
  }
  expect(data.time).toBeLessThan(7);
  expect(Math.abs(valueOf(drives.at(-1)))).toBeGreaterThan(0.5);
  expect(worst / sightOf(linkage)).toBeLessThan(1e-3);
});

it.each(MACHINES)(
  'animates %s as a valid GLB whose tool stays on its path, and in sight',
  async (_, machine) => {
    const { linkage } = machine;
    const [{ bytes }] = await exportFiles('glb', machine);
    expect((await validateBytes(bytes)).issues.numErrors).toBe(0);
    const { scene, animations } = await new GLTFLoader().parseAsync(bytes.buffer, '');
    const mixer = new AnimationMixer(scene);
    mixer.clipAction(animations[0]).play();
    const path = swingOf(linkage, 720).map((angle) => toolAt(machine, angle));
    const shown = [0.1, 0.3, 0.5, 0.7, 0.9, 0.99999].map((share) => {
      mixer.setTime(share * animations[0].duration);
      const { x, y, z } = scene.getObjectByName('tool').getWorldPosition(new Vector3());
      return scale([x, -z, y], 1000);
    });
    const size = sightOf(linkage);
    for (const point of shown)
      expect(Math.min(...path.map((on) => distance(on, point)))).toBeLessThan(0.02 * size);
    expect(distance(shown[0], shown[3])).toBeGreaterThan(0.05 * size);
    expect(distance(shown[5], toolAt(machine, 0))).toBeLessThan(0.01 * size);
  },
);

it.each(MACHINES)('gives Rhino the paths of %s within sight', async (_, machine) => {
  const { items } = (await contentsOf(machine)).layers.find(({ name }) => name === 'Paths');
  const tools = items.filter(({ name }) => name.startsWith('tool'));
  expect(tools).toHaveLength(machine.linkage.secondDrive === undefined ? 1 : 2);
  const reach = Math.max(
    ...tools.flatMap(({ geometry }) => geometry.map((at) => distance(at, toolAt(machine, 0)))),
  );
  expect(reach).toBeLessThan(6 * sightOf(machine.linkage));
});

it.each([RPRP, GOLDBERG])('has the velocity and acceleration that differences of poses give', (machine) => {
  const [angle, step] = [0.5, 1e-4];
  const [before, now, after] = [-step, 0, step].map((shift) => toolAt(machine, angle + shift));
  const { velocity, acceleration } = toolMover(machine.linkage)(angle);
  const bend = subtract(subtract(after, now), subtract(now, before));
  expect(distance(velocity, scale(subtract(after, before), 0.5 / step))).toBeLessThan(1e-3);
  expect(distance(acceleration, scale(bend, step ** -2))).toBeLessThan(1e-2);
});
