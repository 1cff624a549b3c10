import loadMujoco from '@mujoco/mujoco';
import { expect, it, onTestFinished } from 'vitest';
import { MILLIMETRES_PER_UNIT } from '../../../design/design';
import { angleBetween } from '../../../geometry/quaternion';
import { distance, scale } from '../../../geometry/vector';
import { acrossAtHome } from '../../../linkage/linkage';
import { placer, toolPose } from '../../../linkage/place';
import { write } from './mjcf';
import { BENNETT, FURNISHED, MACHINES, VIVIANI } from './samples';

const mujoco = await loadMujoco();

const textOf = (machine) => new TextDecoder().decode(write(machine, 'm')[0].bytes);
const idOf = (model, kind, name) => mujoco.mj_name2id(model, mujoco.mjtObj[`mjOBJ_${kind}`].value, name);
const row = (array, index, width = 3) => Array.from(array.slice(width * index, width * (index + 1)));

function load(text) {
  const model = mujoco.MjModel.from_xml_string(text);
  const data = new mujoco.MjData(model);
  onTestFinished(() => [data, model].forEach((held) => held.delete()));
  return { model, data };
}

/** Runs the motor for a turn under gravity. Gives the tool's worst miss, over the size or in radians. */
function worstMiss({ linkage, units }, text, speed = 2) {
  const { model, data } = load(text);
  const [site, drive] = [idOf(model, 'SITE', 'tool'), idOf(model, 'JOINT', linkage.joints[linkage.drive].id)];
  const body = idOf(model, 'BODY', linkage.links[linkage.tool.link]);
  const place = placer(linkage);
  let worst = 0;
  data.ctrl[0] = speed;
  while (data.time < 6.4 / speed) {
    for (let step = 0; step < 40; step++) mujoco.mj_step(model, data);
    mujoco.mj_kinematics(model, data);
    const placement = place(data.qpos[drive]);
    const found = scale(row(data.site_xpos, site), 1000 / MILLIMETRES_PER_UNIT[units]);
    const [w, x, y, z] = row(data.xquat, body, 4);
    worst = Math.max(
      worst,
      distance(found, toolPose(linkage, placement).position) / acrossAtHome(linkage),
      angleBetween([x, y, z, w], placement[linkage.tool.link].quaternion),
    );
  }
  expect(data.qpos[drive]).toBeGreaterThan(2 * Math.PI);
  return worst;
}

it.each(Object.entries(MACHINES))('MuJoCo drives %s along our path, to 0.01 % of its size', (_, machine) => {
  expect(worstMiss(machine, textOf(machine))).toBeLessThan(1e-4);
});

it('keeps joints in step only where there are flat positions, and says so', () => {
  for (const [name, machine] of Object.entries(MACHINES)) {
    const flat = /planar|spherical/.test(name);
    expect(textOf(machine).includes('joint1='), name).toBe(flat);
    expect(write(machine, 'm')[0].warnings, name).toHaveLength(flat ? 1 : 0);
  }
  expect(worstMiss(VIVIANI, textOf(VIVIANI), 0.5)).toBeLessThan(1e-4);
});

it('gives the links the masses and moments that MuJoCo finds for their capsules', () => {
  const text = textOf(BENNETT);
  const ours = load(text).model;
  const theirs = load(
    text
      .replace(/<inertial .*/g, '')
      .replace('inertiafromgeom="false"', '')
      .replace('contype', 'density="1240" $&'),
  ).model;
  const ratios = (field) => [...ours[field]].flatMap((value, i) => (value ? [value / theirs[field][i]] : []));
  expect([...ratios('body_mass'), ...ratios('body_inertia')]).toEqual(Array(16).fill(expect.closeTo(1, 3)));
  expect([...ours.body_ipos]).toEqual([...theirs.body_ipos].map((value) => expect.closeTo(value, 9)));
});

it("holds the object, the floor and obstacles in metres, and keeps the user's names as text", () => {
  const { model, data } = load(textOf(FURNISHED));
  mujoco.mj_forward(model, data);
  const geom = (name, array) => row(array, idOf(model, 'GEOM', name));
  expect(new TextDecoder().decode(new Uint8Array(model.names))).toMatch(/^Lid <b a="1">& --> ü \0/);
  expect(geom('object', model.geom_size)).toEqual([0.05, 0.1, 0.15]);
  expect(distance(geom('object', data.geom_xpos), [-0.8, 0, 0.6])).toBeLessThan(1e-9);
  expect(geom('floor', data.geom_xpos)[2]).toBe(-0.5);
  expect(geom('obstacle1-"/><post', model.geom_size)).toEqual([0.05, 0.2, 0]);
  expect(geom('obstacle2', data.geom_xpos)[2]).toBeCloseTo(0.02, 6);
  expect(data.ncon).toBe(0);
});
