import { expect, it } from 'vitest';
import { rotationAbout } from '../quaternion';
import { advance, unit } from '../vector';
import { meshShape } from './mesh-shape';

const direction = unit([1, -2, 3]);

it.each([
  { size: 1, far: 0 },
  { size: 1e-6, far: 1e-3 },
  { size: 1e6, far: 1e12 },
])('meshes each kind of shape to its volume by formula: %o', async ({ size, far }) => {
  const point = [far, -far, far];
  const at = (place) => advance(point, direction, place * size);
  const sized = (corners) => corners.map((corner) => corner.map((value) => value * size));
  const ball = { kind: 'ball', centre: point, radius: size };
  const rod = { kind: 'cylinder', from: at(0), to: at(3), radius: 2 * size };
  // prettier-ignore
  const [square, clockwise] = [[[1, 0], [2, 0], [2, 1], [1, 1]], [[0, 0], [0, 2], [3, 0]]].map(sized);
  const frame = { position: point, quaternion: rotationAbout(direction, 1) };
  const cases = [
    [ball, (4 / 3) * Math.PI, 1],
    [rod, 12 * Math.PI, 1],
    [{ kind: 'revolved', axis: { point, direction }, profile: square }, 3 * Math.PI, 1],
    [{ kind: 'prism', frame, outline: clockwise, height: 2 * size }, 6, 1],
    [{ kind: 'intersection', shapes: [ball, rod] }, (2 / 3) * Math.PI, 1],
    [{ kind: 'difference', shape: ball, cuts: [rod] }, (2 / 3) * Math.PI, 1],
    [{ kind: 'union', shapes: [ball, { ...ball, centre: at(5) }] }, (8 / 3) * Math.PI, 2],
  ];
  for (const [shape, volume, pieces] of cases) {
    const meshed = await meshShape(shape);
    expect(meshed.volume / size ** 3 / volume).toBeCloseTo(0.995, 1.8);
    expect(meshed.pieces).toBe(pieces);
    expect(Math.abs(meshed.mesh.vertices[0] - far)).toBeLessThan(6 * size);
  }
});
