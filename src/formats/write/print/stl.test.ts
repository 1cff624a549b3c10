import { Line3, Vector3 } from 'three';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { expect, it } from 'vitest';
import { add } from '../../geometry/vector';
import { seededRandom } from '../../math/random';
import { exportFiles } from '../exports';
import { sampleDesign, sampleMachine } from '../samples';

function trianglesOf({ bytes }) {
  const positions = new STLLoader().parse(bytes.buffer).getAttribute('position');
  const corner = (index) => new Vector3().fromBufferAttribute(positions, index);
  return Array.from({ length: positions.count / 3 }, (_, i) => [0, 1, 2].map((k) => corner(3 * i + k)));
}

/** As a slicer sees it: with equal corners welded, every edge is passed once each way. One piece, no handles. */
function expectWatertight(triangles) {
  const faces = triangles.map((corners) => corners.map((corner) => corner.toArray().join()));
  const edges = new Set(faces.flatMap((face) => face.map((from, i) => `${from}>${face[(i + 1) % 3]}`)));
  expect(edges.size).toBe(3 * faces.length);
  expect([...edges].filter((edge) => !edges.has(edge.split('>').reverse().join('>')))).toEqual([]);
  expect(new Set(faces.flat()).size - edges.size / 2 + faces.length).toBe(2);
}

const volumeOf = (triangles) => triangles.reduce((sum, [a, b, c]) => sum + a.dot(b.clone().cross(c)) / 6, 0);

function rodsOf({ bodies }, link, factor) {
  const inMillimetres = (point) => new Vector3(...point).multiplyScalar(factor);
  return [...bodies.bars, ...bodies.pins]
    .filter((capsule) => capsule.link === link)
    .map(({ from, to }) => new Line3(inMillimetres(from), inMillimetres(to)));
}

const distanceTo = (rod, point) => rod.closestPointToPoint(point, true, new Vector3()).distanceTo(point);

/** Each capsule's volume by formula, times the sampled share of it that no earlier capsule holds. */
function unionVolume(rods, radius) {
  const random = seededRandom(1);
  const shares = rods.map((rod, index) => {
    const [along, length] = [rod.delta(new Vector3()).normalize(), rod.distance()];
    const across = new Vector3(1, 2, 3).cross(along).normalize();
    const points = Array.from({ length: 4000 }, () =>
      across
        .clone()
        .applyAxisAngle(along, 2 * Math.PI * random())
        .multiplyScalar(radius * Math.sqrt(random()))
        .addScaledVector(along, (length + 2 * radius) * random() - radius)
        .add(rod.start),
    ).filter((point) => distanceTo(rod, point) <= radius);
    const own = points.filter((point) =>
      rods.slice(0, index).every((other) => distanceTo(other, point) > radius),
    );
    return (Math.PI * radius ** 2 * (length + (4 / 3) * radius) * own.length) / points.length;
  });
  return shares.reduce((a, b) => a + b);
}

it.each([
  { poses: 4, size: 1, units: 'mm', factor: 1 },
  { poses: 3, size: 1e-5, units: 'mm', factor: 1 },
  { poses: 3, size: 1e3, units: 'm', factor: 1000 },
  { poses: 3, size: 0.04, units: 'in', factor: 25.4 },
])('gives each link as one solid in millimetres: %o', async ({ poses, size, units, factor }) => {
  const machine = sampleMachine({ ...sampleDesign(poses, size), units });
  const radius = machine.bodies.bars[0].radius * factor;
  const files = await exportFiles('stl', machine);
  expect(files.map(({ name }) => name)).toEqual(machine.linkage.links.map((id) => `linkage-${id}.stl`));
  files.forEach((file, link) => {
    const [triangles, rods] = [trianglesOf(file), rodsOf(machine, link, factor)];
    expectWatertight(triangles);
    expect(volumeOf(triangles) / unionVolume(rods, radius)).toBeCloseTo(0.99, 1.5);
    const depths = triangles
      .flat()
      .map((corner) => Math.min(...rods.map((rod) => distanceTo(rod, corner))) / radius);
    expect(Math.max(...depths)).toBeLessThan(1.0001);
    expect(Math.min(...depths)).toBeGreaterThan(0.99);
  });
});

it('moves a linkage on a distant site to the origin, and says by how much', async () => {
  const design = sampleDesign(3);
  const poses = design.task.poses.map((pose) => ({ ...pose, position: add(pose.position, [5e8, 0, 0]) }));
  const machine = sampleMachine({ ...design, task: { kind: 'poses', poses } });
  const [ground] = await exportFiles('stl', machine);
  const origin = new TextDecoder()
    .decode(ground.bytes.subarray(0, 80))
    .trim()
    .split(' ')
    .slice(-3)
    .map(Number);
  const triangles = trianglesOf(ground);
  expectWatertight(triangles);
  const corner = triangles[0][0].add(new Vector3(...origin));
  expect(Math.min(...rodsOf(machine, 0, 1).map((rod) => distanceTo(rod, corner)))).toBeCloseTo(2, 1);
});

it('refuses bars too thin for single precision, and never writes a torn surface', async () => {
  const machine = sampleMachine(sampleDesign(3));
  const bars = machine.bodies.bars.map((bar) => ({ ...bar, radius: 1e-7 }));
  await expect(exportFiles('stl', { ...machine, bodies: { ...machine.bodies, bars } })).rejects.toThrow(
    'too thin',
  );
});
