import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outOfBall } from '../../geometry/ball';
import { rotate, rotationAbout } from '../../geometry/quaternion';
import { add, cross, distance, length, subtract, unit } from '../../geometry/vector';
import { anglesRoundTurn } from '../../math/angle';
import { finish } from '../../math/stepwise';
import { designFor } from '../design';
import { solve } from '../solve';
import { typedCurve } from './typed';

const taskOf = (formulas) => ({ kind: 'curve', ...formulas });
const curveOf = (formulas) => typedCurve(taskOf(formulas));
const classOf = ({ degree, circularity, layout }) => [degree, circularity, layout?.kind];

/** The formulas mapped by a matrix, whose entries are printed as JavaScript does. */
function mapped(rows, { x, y, z = '0' }) {
  const [u, v, w] = rows.map(([a, b, c]) => `${a} (${x}) + ${b} (${y}) + ${c} (${z})`);
  return { x: u, y: v, z: w };
}
const EXACT_TURN = [
  ['2/3', '-1/3', '2/3'],
  ['2/3', '2/3', '-1/3'],
  ['-1/3', '2/3', '2/3'],
];
const PRINTED_TURN = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
].map((axis) => rotate(rotationAbout(unit([1, 2, 3]), 1), axis));

/** The pen of a chain, by turning it about one axis after another. */
function penAt({ rotations, tool }, phase) {
  return rotations.reduceRight((point, { axis, root: [re, im] }) => {
    const turn = rotationAbout(axis.direction, 2 * Math.atan2(im, 1 / Math.tan(phase / 2) - re));
    return add(axis.point, rotate(turn, subtract(point, axis.point)));
  }, tool.position);
}

function expectDrawn(curve, spatial = false) {
  const { degree, circularity, layout, ball } = curve;
  const family = curve.chains(spatial);
  const chain = family.chainAt(Array.from({ length: family.freedom }, (_, i) => Math.sin(3 * i + 1) / 2));
  expect(chain.rotations).toHaveLength(1.5 * degree - 2 * circularity);
  const misses = anglesRoundTurn(37).map((phase) =>
    distance(outOfBall(ball, penAt(chain, phase)), curve.pointAt(phase)),
  );
  expect(Math.max(...misses) / ball.radius).toBeLessThan(1e-10);
  if (spatial || layout.kind === 'spatial') return;
  const strays = chain.rotations.map(({ axis: { point, direction } }) =>
    length(cross(direction, layout.normal ?? subtract(outOfBall(ball, point), layout.centre))),
  );
  expect(Math.max(...strays)).toBeLessThan(1e-9);
}

const LEMNISCATE = { x: 'cos t / (1 + sin²t)', y: 'sin t cos t / (1 + sin²t)' };
const CURVES = [
  ['an ellipse', { x: '2 cos t', y: 'sin t' }, [2, 0, 'planar']],
  ['a line', { x: '2t / (1 + t²)', y: '0' }, [2, 0, 'planar']],
  ['a circle with phases', { x: 'cos(t + pi/3)', y: 'sqrt(3)/2 cos t + sin(t)/2' }, [2, 1, 'planar']],
  ['a circle run thrice', { x: '4 cos³t - 3 cos t', y: 'sin 3t' }, [2, 1, 'planar']],
  [
    'a circle with a common factor',
    { x: '(t - 1) / (t³ - t² + t - 1)', y: 't / (1 + t²)' },
    [2, 1, 'planar'],
  ],
  ['an ellipse about its focus', { x: 'cos t / (2 + cos t)', y: 'sin t / (2 + cos t)' }, [2, 0, 'planar']],
  ['an ellipse run twice', { x: 'cos²t / (2 + sin²t)', y: 'sin 2t / (2 + sin²t)' }, [2, 0, 'planar']],
  ['a cardioid', { x: '2 cos t - cos 2t', y: '2 sin t - sin 2t' }, [4, 2, 'planar']],
  ['an astroid', { x: 'cos³t', y: 'sin³t' }, [6, 2, 'planar']],
  ['Viviani’s curve', { x: '1 + cos t', y: 'sin t', z: '2 sin(t/2)' }, [4, 2, 'spherical']],
  ['a trefoil', { x: 'sin t + 2 sin 2t', y: 'cos t - 2 cos 2t', z: '-sin 3t' }, [6, 0, 'spatial']],
  ['a torus knot', { x: '(2 + cos 3t) cos 2t', y: '(2 + cos 3t) sin 2t', z: 'sin 3t' }, [10, 5, 'spatial']],
  ['a lemniscate', LEMNISCATE, [4, 2, 'planar']],
  ['a quartic', { x: '1/(1 + t⁴)', y: 't/(1 + t⁴)', z: 't³/(1 + t⁴)' }, [4, 0, 'spatial']],
  ['irrational factors', { x: '1/(1 + t⁴)', y: 't/(t² + √2 t + 1)' }, [4, 0, 'planar']],
  [
    'a partly circular double pole',
    { x: '(1 - t²)/(1 + t²)² + 1/(1 + t²) + 1/(4 + t²)', y: '2t/(1 + t²)²' },
    [6, 1, 'planar'],
  ],
];

describe('typedCurve', () => {
  it.each(CURVES)('classifies and draws %s, however it is turned', (_, formulas, expected) => {
    for (const turned of [formulas, mapped(EXACT_TURN, formulas), mapped(PRINTED_TURN, formulas)]) {
      const curve = curveOf(turned);
      expect(classOf(curve)).toEqual(expected);
      expectDrawn(curve);
      expectDrawn(curve, true);
    }
  });

  it('decides exactly for exact constants', () => {
    expect(classOf(curveOf({ x: 'cos t', y: '(1 + 1e-20) sin t' }))).toEqual([2, 0, 'planar']);
    expect(classOf(curveOf({ x: 'cos t', y: 'sin t', z: '1e-20 sin 2t' }))).toEqual([4, 0, 'spatial']);
    expect(classOf(curveOf({ ...LEMNISCATE, z: '1e-20 / (1 + sin²t)' }))).toEqual([4, 0, 'spatial']);
  });

  it('drops harmonics that are the noise of printed doubles', () => {
    const curve = curveOf({ x: 'cos 2t + 6.123233995736766e-17 cos 5t', y: 'sin 2t' });
    expect(classOf(curve)).toEqual([2, 1, 'planar']);
  });

  it('keeps the points of a Fourier sum of 40 harmonics, 7 more one way than the other', () => {
    const terms = Array.from({ length: 74 }, (_, i) => [i - 33, Math.sin(i + 1) / (1 + Math.abs(i - 33)), i]);
    const [x, y] = ['cos', 'sin'].map((wave) =>
      terms.map(([k, c, phase]) => `${c} ${wave}(${k}t + ${phase})`).join('+'),
    );
    const curve = curveOf({ x, y });
    expect(classOf(curve)).toEqual([80, 7, 'planar']);
    expect(curve.pointAt(1)[1]).toBeCloseTo(
      terms.reduce((sum, [k, c, phase]) => sum + c * Math.sin(k + phase), 0),
      12,
    );
    expectDrawn(curve);
  });

  it('keeps the points of a rational curve', () => {
    const curve = curveOf({ x: '5 + cos t / (1 + sin²t)', y: LEMNISCATE.y });
    for (const [u, y] of anglesRoundTurn(9).map(curve.pointAt)) {
      const x = u - 5;
      expect((x * x + y * y) ** 2).toBeCloseTo(x * x - y * y, 13);
    }
  });

  it('remembers the last curve', () => expect(curveOf({ ...LEMNISCATE })).toBe(curveOf({ ...LEMNISCATE })));
});

describe('a range', () => {
  it.each([
    [{ x: 't', y: 't²', range: [-1, 2] }, (x) => x * x, [-1, 2]],
    [{ x: 't', y: '1/t', range: [0.5, 3] }, (x) => 1 / x, [0.5, 3]],
    [
      { x: 'cos 2t', y: 'sin 2t', range: [0.25, 1] },
      (x) => Math.sqrt(1 - x * x),
      [Math.cos(2), Math.cos(0.5)],
    ],
    [
      { x: 'tan t', y: 'cos t', range: [-1, 0.5] },
      (x) => 1 / Math.hypot(1, x),
      [Math.tan(-1), Math.tan(0.5)],
    ],
  ])('gives just the piece of %j', (task, graph, ends) => {
    const curve = curveOf(task);
    const points = anglesRoundTurn(24).map(curve.pointAt);
    for (const [x, y] of points) expect(y).toBeCloseTo(graph(x), 12);
    const xs = points.map(([x]) => x);
    expect([Math.min(...xs), Math.max(...xs)]).toEqual(ends.map((end) => expect.closeTo(end, 12)));
    expectDrawn(curve);
  });

  it('is the whole curve if it covers a period', () => {
    expect(classOf(curveOf({ x: 'cos(2πt)', y: 'sin(2πt)', range: [0, 1] }))).toEqual([2, 1, 'planar']);
  });
});

describe('refusals', () => {
  it.each([
    [{ x: 't', y: 't²' }, 't → ∞'],
    [{ x: '1/(t - 3)' }, 't = 3.'],
    [{ x: '1/(t² - 2)²' }, 't = 1.41421.'],
    [{ x: 'tan(t/2)' }, 't = 3.14159.'],
    [{ x: '1/(1 + sin(t + 1))' }, 't = -2.5708.'],
    [{ x: '1/t', range: [0, 1] }, 't = 0, which the range holds'],
    [{ x: 'tan t', range: [7, 9] }, 't = 7.85398, which the range holds'],
  ])('names where %j escapes, and offers a piece that can be drawn', (task, where) => {
    const refusal = curveOf(task);
    expect(refusal).toMatchObject({
      cause: 'unbounded',
      badInput: true,
      message: expect.stringContaining(where),
    });
    expectDrawn(curveOf({ ...task, range: refusal.boundedPiece }));
  });

  it.each([
    [{ x: '3', y: 'sin²t + cos²t' }, 'no-curve', /single point/],
    [{ x: '(t + pi)/(t + pi)' }, 'no-curve', /single point/],
    [{ x: 't', range: [1, 1] }, 'no-curve', /range of t is empty/],
    [{ x: '1/(1 + t^34)' }, 'past-limit', /degree 34/],
    [{ x: 't^65', range: [0, 1] }, 'past-limit', /65 harmonics/],
    [{ x: '(1.23456789012 + 1e-70 cos t + sin t)^64' }, 'past-limit', /too long/],
    [{ x: '1e13 cos t' }, 'past-limit', /Scale it down/],
    [{ x: '1 + 1e-20 cos t' }, 'past-limit', /too small/],
  ])('refuses %j', (task, cause, message) => {
    expect(curveOf(task)).toMatchObject({ cause, badInput: true, message: expect.stringMatching(message) });
  });

  it('places a fault in its formula', () => {
    expect(curveOf({ x: 'cos t', z: '1 + t' })).toMatchObject({
      cause: 'bad-formula',
      badInput: true,
      message: expect.stringContaining('In z, at column 5'),
      place: { coordinate: 'z', from: 4, to: 5 },
    });
  });
});

describe('random rational curves', () => {
  // Long numerators keep the curves clear of the coincidences that small whole numbers have.
  const coefficient = fc.noBias(fc.integer({ min: 1, max: 999 })).map((n) => `(${2 * n - 1001}/700)`);
  const polynomial = (degree) =>
    fc
      .array(coefficient, { minLength: degree + 1, maxLength: degree + 1 })
      .map((cs) => `(${cs.map((c, k) => `${c} t^${k}`).join(' + ')})`);
  const general = (half) =>
    fc.tuple(...[half, half, 2 * half, 2 * half, 2 * half].map(polynomial)).map(([a, b, ...numerators]) => {
      const [x, y, z] = numerators.map((numerator) => `${numerator} / (${a}² + ${b}²)`);
      return { x, y, z };
    });
  const spherical = (half) =>
    fc.tuple(...[half, half, half].map(polynomial)).map((parts) => {
      const [x, y, z] = parts.map(
        (part) => `${part} ${parts[2]} / (${parts.map((p) => `${p}²`).join(' + ')})`,
      );
      return { x, y, z };
    });
  const sum = ([a, b]) => ({ x: `${a.x} + ${b.x}`, y: `${a.y} + ${b.y}`, z: `${a.z} + ${b.z}` });

  it.each([
    ['general', general(3), [6, 0, 'spatial']],
    ['general, beyond doubles', general(8), [16, 0, 'spatial']],
    [
      'planar in a tilted plane',
      general(4).map(({ x, y }) => mapped(EXACT_TURN, { x, y })),
      [8, 0, 'planar'],
    ],
    ['planar to 16 digits', general(3).map(({ x, y }) => mapped(PRINTED_TURN, { x, y })), [6, 0, 'planar']],
    ['spherical', spherical(4), [8, 4, 'spherical']],
    ['spherical to 16 digits', spherical(3).map((curve) => mapped(PRINTED_TURN, curve)), [6, 3, 'spherical']],
    ['partly circular', fc.tuple(spherical(2), general(2)).map(sum), [8, 2, 'spatial']],
  ])('draws those that are %s', (_, curves, expected) => {
    fc.assert(
      fc.property(curves, (formulas) => {
        const curve = curveOf(formulas);
        expect(classOf(curve)).toEqual(expected);
        expectDrawn(curve);
      }),
      { seed: 1, numRuns: 4 },
    );
  });
});

describe('the scissors of typed curves', () => {
  it.each(CURVES.filter(([, , [degree, circularity]]) => degree - circularity <= 5))(
    'keep within the published counts for %s',
    (_, formulas, [degree, circularity, layout]) => {
      const { chosen } = finish(solve(designFor(taskOf(formulas))));
      expect(chosen.layout).toBe(layout);
      expect(chosen.linkage.links.length).toBeLessThanOrEqual(3 * degree - 4 * circularity + 2);
      expect(chosen.linkage.joints.length).toBeLessThanOrEqual(4.5 * degree - 6 * circularity + 1);
      expect(chosen.miss).toBeLessThan(1e-10);
    },
  );
});
