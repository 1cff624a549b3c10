import { describe, expect, it } from 'vitest';
import { rootOrders } from './root-orders';
import { randomFactor } from './random-factor';
import { seededRandom } from '../math/random';
import { bennettFlip } from './bennett-flip';
import { factorInOrder, normRoots } from './factor';
import { expandChain } from './motion-polynomial';
import published from './published.fixture.json';

const worstGap = (a, b) => Math.max(...a.flat().map((x, i) => Math.abs(x - b.flat()[i])));

function allFactorizations(motion) {
  const roots = normRoots(motion);
  return rootOrders(roots.length).map((order) =>
    factorInOrder(
      motion,
      order.map((index) => roots[index]),
    ),
  );
}

describe('generic factorization', () => {
  it.each(['bennett', 'cubic'])('finds the published factorizations of the %s example', (name) => {
    const { motion, factorizations } = published[name];
    const found = allFactorizations(motion);
    expect(found).toHaveLength(factorizations.length);
    for (const expected of factorizations) {
      expect(Math.min(...found.map((chain) => worstGap(chain, expected)))).toBeLessThan(1e-11);
    }
  });

  it('finds the published norm factors', () => {
    const quadratics = normRoots(published.bennett.motion).map(([re, im]) => [re * re + im * im, -2 * re, 1]);
    expect(worstGap(quadratics, published.bennett.normFactors)).toBeLessThan(1e-11);
  });

  it('splits off the translation of the published RPRP example, given its double real root', () => {
    const [turn, slide] = [
      [1, Math.sqrt(3)],
      [1, 0],
    ];
    const found = [
      [turn, slide],
      [slide, turn],
    ].map((roots) => factorInOrder(published.rprp.motion, roots));
    expect(worstGap(found[0], published.rprp.factorizations[0])).toBeLessThan(1e-11);
    expect(worstGap(found[1], published.rprp.factorizations[1])).toBeLessThan(1e-11);
  });

  it('offers no revolute joints for a motion that runs off to infinity', () => {
    expect(normRoots(published.rprp.motion)).toBeUndefined();
  });

  it.each([2, 3, 4])('multiplies back to random motions of degree %i', (degree) => {
    const random = seededRandom(degree);
    for (let trial = 0; trial < 50; trial++) {
      const chain = Array.from({ length: degree }, () => randomFactor(random));
      const motion = expandChain(chain);
      const found = allFactorizations(motion);
      for (const other of found) expect(worstGap(expandChain(other), motion)).toBeLessThan(1e-9);
      expect(Math.min(...found.map((other) => worstGap(other, chain)))).toBeLessThan(1e-8);
    }
  });
});

describe('Bennett flip', () => {
  it('gives the published factors', () => {
    expect(worstGap(bennettFlip(...published.flip.h), published.flip.k)).toBeLessThan(1e-11);
  });

  it('keeps the product and undoes itself', () => {
    const random = seededRandom(7);
    for (let trial = 0; trial < 100; trial++) {
      const pair = [randomFactor(random), randomFactor(random)];
      const flipped = bennettFlip(...pair);
      expect(worstGap(expandChain(flipped), expandChain(pair))).toBeLessThan(1e-12);
      expect(worstGap(bennettFlip(...flipped), pair)).toBeLessThan(1e-11);
    }
  });

  it('has no answer for a factor and its conjugate', () => {
    expect(bennettFlip([0, 1, 0, 0, 0, 0, 0, 0], [0, -1, 0, 0, 0, 0, 0, 0])).toBeUndefined();
  });
});
