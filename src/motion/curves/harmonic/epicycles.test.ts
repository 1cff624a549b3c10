import { describe, expect, it } from 'vitest';
import { intoBall } from '../../../geometry/ball';
import { movePoint, turnAbout } from '../../../geometry/pose';
import { distance, ORIGIN } from '../../../geometry/vector';
import { normal, seededRandom } from '../../../math/random';
import { asRationalCurve } from './as-rational';
import { randomHarmonics } from './random-harmonics';

const PLANE = { kind: 'planar', normal: [0, 0, 1] };
const SPACE = { kind: 'spatial' };

/** Turns the tool about each joint in turn, from the last to the first. */
function worstMiss(curve, { rotations, tool }) {
  const misses = [0, 0.3, 1.1, 2.9, 4.2, 6].map((angle) => {
    const drawn = rotations.reduceRight(
      (point, { axis }) => movePoint(turnAbout(axis, angle), point),
      tool.position,
    );
    return distance(drawn, intoBall(curve.ball, curve.pointAt(angle)));
  });
  return Math.max(...misses);
}

describe('the chain of a harmonic curve', () => {
  it.each([
    [1, SPACE],
    [3, SPACE],
    [10, SPACE],
    [16, SPACE],
    [2, PLANE],
    [40, PLANE],
  ])('draws %i harmonics, whatever its free choices (%o)', (harmonics, layout) => {
    const random = seededRandom(harmonics);
    for (const decay of [0, 1, 2]) {
      const coefficients = randomHarmonics(random, harmonics, layout === PLANE, decay);
      const curve = asRationalCurve({ curve: coefficients, circularity: 0, layout });
      const family = curve.chains(false);
      const chain = family.chainAt(Array.from({ length: family.freedom }, () => normal(random) / 4));
      expect(chain.rotations).toHaveLength(3 * harmonics);
      expect(worstMiss(curve, chain)).toBeLessThan(1e-9);
    }
  });

  it.each([false, true])('spends two joints fewer for each unit of circularity (spatial: %s)', (spatial) => {
    // 2 exp(iθ) + exp(3iθ) + exp(-iθ) / 2
    const cosines = [ORIGIN, [2.5, 0, 0], ORIGIN, [1, 0, 0]];
    const sines = [ORIGIN, [0, 1.5, 0], ORIGIN, [0, 1, 0]];
    const curve = asRationalCurve({ curve: { cosines, sines }, circularity: 2, layout: PLANE });
    const family = curve.chains(spatial);
    const chain = family.chainAt(new Array(family.freedom).fill(0.3));
    expect(chain.rotations).toHaveLength(5);
    expect(worstMiss(curve, chain)).toBeLessThan(1e-12);
  });
});
