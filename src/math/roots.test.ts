import { expect, it } from 'vitest';
import { multiplyPolynomials } from './polynomial';
import { seededRandom } from './random';
import { complexRoots } from './roots';

const nearest = (roots, [re, im]) => Math.min(...roots.map(([x, y]) => Math.hypot(x - re, y - im)));

it('finds the roots that a polynomial was built from, over six orders of magnitude', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 200; trial++) {
    const wanted = [1e-3, 1, 1e3].map((size) => [size * (random() - 0.5), size * (random() + 0.1)]);
    const found = complexRoots(
      wanted.map(([re, im]) => [re * re + im * im, -2 * re, 1]).reduce(multiplyPolynomials),
    );
    for (const root of wanted) expect(nearest(found, root)).toBeLessThan(1e-12 * Math.hypot(...root));
  }
});

it('finds real roots and zero', () => {
  const found = complexRoots([0, -2, 1, 1]);
  for (const re of [0, 1, -2]) expect(nearest(found, [re, 0])).toBeLessThan(1e-12);
});

it('keeps half the digits of a double root', () => {
  const found = complexRoots([1, 0, 2, 0, 1]);
  expect(found.map(([re, im]) => Math.hypot(re, Math.abs(im) - 1) < 1e-7)).toEqual([true, true, true, true]);
});
