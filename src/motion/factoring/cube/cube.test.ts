import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../math/random';
import { factorInOrder } from '../../factor';
import { expandChain } from '../../motion-polynomial';
import published from '../../published.fixture.json';
import { randomFactor } from '../../random-factor';
import { distinctOrders, rootOrders } from '../../root-orders';
import { factorOf, rotationOf } from '../../rotation-factor';
import { chainThrough, growCube, jointsOfCube } from './cube';
import { quickFactoring } from './factoring';

const gap = (a, b) => Math.max(...a.flat().map((entry, k) => Math.abs(entry - b.flat()[k])));

describe('the cube of a motion', () => {
  it.each(['bennett', 'cubic', 'rprp'])('grows the published factorizations of %s from any one', (name) => {
    const { factorizations } = published[name];
    for (const chain of factorizations) {
      const cube = growCube(chain, [...chain.keys()]);
      const found = rootOrders(chain.length).map((order) => chainThrough(cube, order));
      for (const wanted of factorizations)
        expect(Math.min(...found.map((each) => gap(each, wanted)))).toBeLessThan(1e-10);
    }
  });

  it('has for a quintic 32 links, 80 joints, and the 120 chains that division gives', () => {
    const random = seededRandom(2);
    const motion = expandChain(Array.from({ length: 5 }, () => randomFactor(random)));
    const { factorizer, roots } = quickFactoring(motion);
    const cube = growCube(factorizer.chain, factorizer.choices.order);
    expect([cube.links.length, jointsOfCube(cube).length]).toEqual([32, 80]);
    for (const order of rootOrders(5)) {
      const chain = chainThrough(cube, order);
      expect(gap(expandChain(chain), motion)).toBeLessThan(1e-11);
      const divided = factorInOrder(
        motion,
        order.map((norm) => roots[norm]),
      );
      expect(gap(chain, divided)).toBeLessThan(1e-8);
    }
  });

  it('is a grid where norm factors repeat', () => {
    const random = seededRandom(3);
    const order = [1, 0, 1, 2, 0];
    const chain = order.map((norm) => factorOf({ ...rotationOf(randomFactor(random)), root: [norm, 1] }));
    const cube = growCube(chain, order);
    expect(cube.links).toHaveLength(3 * 3 * 2);
    for (const each of distinctOrders(order, 30)) {
      expect(chainThrough(cube, each).map(([re]) => Math.round(re) + 0)).toEqual(each);
      expect(gap(expandChain(chainThrough(cube, each)), expandChain(chain))).toBeLessThan(1e-11);
    }
  });
});

describe('factoring in haste', () => {
  const turn = [0, 1, 0, 0, 0, 0, 1, 0];
  it.each([
    ['a repeated norm factor', expandChain([turn, [0, 0, 1, 0, 0, 0, 0, 0]])],
    ['a translation', published.rprp.motion],
    ['what is no motion', expandChain([turn, [1, 0, 1, 0, 0, 0, 1, 0]])],
    ['a constant', [turn]],
    ['nothing', []],
  ])('declines %s', (_, motion) => expect(quickFactoring(motion)).toBeUndefined());
});
