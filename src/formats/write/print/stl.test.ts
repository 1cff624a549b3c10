import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import { bodiesAt } from '../../../bodies/stations';
import { boxMesh, verticesOf } from '../../../geometry/solid/mesh';
import { add } from '../../../geometry/vector';
import { exportFiles } from '../../exports';
import { sampleDesign, sampleMachine } from '../../samples';
import { isOneWatertightPiece, jutOf, originOf, readStl, trianglesOf, volumeOf } from './inspection';
import { roundedMesh } from './rounding';

it.each([
  { poses: 4, size: 1, units: 'mm', factor: 1 },
  { poses: 3, size: 1e-5, units: 'mm', factor: 1 },
  { poses: 3, size: 1e3, units: 'm', factor: 1000 },
  { poses: 3, size: 0.04, units: 'in', factor: 25.4 },
])('gives each printed part as one solid in millimetres: %o', async ({ poses, size, units, factor }) => {
  const machine = sampleMachine({ ...sampleDesign(poses, size), units });
  const { linkage, bodies } = machine;
  const files = await exportFiles('stl', machine);
  const ids = [...linkage.links, 'drive-shaft', ...linkage.joints.slice(1).map(({ id }) => `pin-${id}`)];
  expect(files.map(({ name }) => name)).toEqual(ids.map((id) => `linkage-${id}.stl`));
  for (const file of files) expect(isOneWatertightPiece(trianglesOf(readStl(file)))).toBe(true);
  bodies.bars.forEach(({ from, to, radius }, link) => {
    const geometry = readStl(files[link]);
    expect(jutOf(linkage, bodies, { link, geometry }, factor)).toBeCloseTo(0, 3);
    // The bar alone, by formula. Each of its two hubs adds to that, but less than its whole pin would.
    const inRadii = (a, b) => new Vector3(...a).distanceTo(new Vector3(...b)) / radius;
    const bar = Math.PI * 0.95 ** 2 * inRadii(from, to);
    const pins = [bodies.pins.at(link - 1), bodies.pins[link]].map(
      (pin) => Math.PI * inRadii(pin.from, pin.to),
    );
    const volume = volumeOf(trianglesOf(geometry)) / (radius * factor) ** 3;
    expect(volume).toBeGreaterThan(0.97 * bar);
    expect(volume).toBeLessThan(bar + pins[0] + pins[1]);
  });
  const warnings = files.flatMap((file) => file.warnings ?? []);
  expect(warnings.filter((warning) => warning.includes('too thin'))).toHaveLength(units === 'm' ? 0 : 1);
});

it('moves a linkage on a distant site to the origin, and says by how much', async () => {
  const design = sampleDesign(3);
  const poses = design.task.poses.map((pose) => ({ ...pose, position: add(pose.position, [5e8, 0, 0]) }));
  const machine = sampleMachine({ ...design, task: { kind: 'poses', poses } });
  const [ground] = await exportFiles('stl', machine);
  const origin = originOf(ground);
  const geometry = readStl(ground);
  expect(isOneWatertightPiece(trianglesOf(geometry))).toBe(true);
  const back = origin.map((part) => -part);
  const moved = (capsule) => ({ ...capsule, from: add(capsule.from, back), to: add(capsule.to, back) });
  const bodies = { bars: machine.bodies.bars.map(moved), pins: machine.bodies.pins.map(moved) };
  expect(jutOf(machine.linkage, bodies, { link: 0, geometry }, 1)).toBeCloseTo(0, 1);
});

it('refuses bars too thin for single precision, and never writes a torn surface', async () => {
  const machine = sampleMachine(sampleDesign(3));
  const bars = machine.bodies.bars.map((bar) => ({ ...bar, radius: 1e-7 }));
  await expect(exportFiles('stl', { ...machine, bodies: { ...machine.bodies, bars } })).rejects.toThrow(
    'too thin',
  );
});

it('sets corners apart that would round to one', () => {
  const sliver = roundedMesh('sliver', boxMesh([1e-9, 2, 2]), (corner) => add(corner, [100, 0, 0]), 0.3);
  const corners = verticesOf(sliver);
  expect(new Set(corners.map(String)).size).toBe(8);
  for (const [x] of corners) expect(Math.fround(x)).toBeCloseTo(100, 4);
});

it('gives plain links where bodies have no room for joints, unless joints were asked for', async () => {
  const { linkage, units } = sampleMachine(sampleDesign(3));
  const bodies = bodiesAt(
    linkage,
    linkage.joints.map(() => [-1, 1]),
    2,
  );
  const files = await exportFiles('stl', { linkage, units, bodies });
  expect(files.map(({ name }) => name)).toEqual(linkage.links.map((id) => `linkage-${id}.stl`));
  expect(files[0].warnings).toEqual([expect.stringMatching(/plain bars and pins.*J1 is too short/)]);
  files.forEach((file, link) => {
    const geometry = readStl(file);
    expect(isOneWatertightPiece(trianglesOf(geometry))).toBe(true);
    expect(jutOf(linkage, bodies, { link, geometry }, 1)).toBeCloseTo(0, 3);
  });
  await expect(exportFiles('stl', { linkage, units, bodies, joints: { kind: 'pin' } })).rejects.toThrow(
    'too short',
  );
});
