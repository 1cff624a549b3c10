import { describe, expect, it } from 'vitest';
import { placeNearest, pointAlong } from '../../geometry/line';
import { verticesOf } from '../../geometry/solid/mesh';
import { meshShape } from '../../geometry/solid/mesh-shape';
import { scale } from '../../geometry/vector';
import { randomLoops } from '../../linkage/loop/random-loops';
import { seededRandom } from '../../math/random';
import { separationFrom } from '../hull-gap';
import { standShapes, widestShaft } from './shapes';
import { standSolids } from './solids';

const [{ linkage }] = randomLoops(seededRandom(1), 2);
/** The drive, the sleeve's radius in millimetres, and a millimetre in the design's units. */
const CASES = [
  ['crank', 3, 1],
  ['crank', 20, 1e-3],
  ['n20', 20, 1 / 25.4],
  ['nema17', 3, 1],
];

function made(drive, sleeve, millimetre) {
  const outlet = { point: scale([10, 20, 200], millimetre), direction: [0.6, 0, 0.8] };
  const foot = { centre: [0, 0, 0], radius: 40 * millimetre, thickness: 6 * millimetre };
  const stand = { drive, outlet, across: [0, 1, 0], foot };
  const radius = Math.min(0.6 * sleeve * millimetre, widestShaft(drive, millimetre));
  const shapes = standShapes(stand, { radius, fit: 0.3 * millimetre, millimetre });
  const whole = (adds, cuts) => ({ kind: 'difference', shape: { kind: 'union', shapes: adds }, cuts });
  const ground = whole(shapes.groundAdds, shapes.groundCuts);
  const shaft = whole(shapes.shaftAdds, shapes.shaftCuts);
  const solids = standSolids(linkage, stand, { sleeveRadius: sleeve * millimetre, millimetre });
  return { outlet, radius, ground, shaft, bought: shapes.bought.map(({ shape }) => shape), solids };
}

const shared = async (...shapes) => (await meshShape({ kind: 'intersection', shapes })).volume;

describe.each(CASES)('the shapes for %s on a sleeve of %d mm', (drive, sleeve, millimetre) => {
  const { outlet, radius, ground, shaft, bought, solids } = made(drive, sleeve, millimetre);
  const speck = 1e-3 * millimetre ** 3;

  it('lie within the solids, or within the sleeve', async () => {
    const { mesh } = await meshShape({ kind: 'union', shapes: [ground, shaft, ...bought] });
    const isHeld = (point) =>
      solids.some((solid) => separationFrom(solid, [point]).distance < 1e-3 * millimetre) ||
      Math.abs(placeNearest(outlet, point) / millimetre + 0.2) < 1e-3;
    const some = verticesOf(mesh).filter((_, index) => index % 3 === 0);
    expect(some.length).toBeGreaterThan(100);
    expect(some.filter((point) => !isHeld(point))).toEqual([]);
  });

  it('are whole, keep out of each other, and let the shaft in from outside', async () => {
    expect((await meshShape(shaft)).pieces).toBe(1);
    expect((await meshShape(ground)).pieces).toBe(drive === 'crank' ? 1 : 2);
    const wayIn = { kind: 'cylinder', from: outlet.point, to: pointAlong(outlet, 200 * millimetre), radius };
    expect(await shared(ground, { kind: 'union', shapes: [shaft, wayIn, ...bought] })).toBeLessThan(speck);
    const [motor, ...screws] = bought;
    if (motor) expect(await shared(motor, { kind: 'union', shapes: [shaft, ...screws] })).toBeLessThan(speck);
  });
});
