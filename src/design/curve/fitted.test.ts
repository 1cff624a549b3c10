import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distanceToPolyline, pointAtPlace, unrolled } from '../../geometry/polyline';
import { advance, distance, dot, scale, subtract, unit } from '../../geometry/vector';
import { anglesRoundTurn } from '../../math/angle';
import { finish } from '../../math/stepwise';
import { fitStroke } from '../../motion/curves/fit/fit-stroke';
import { stagesFor } from '../../motion/curves/fit/stages';
import { Target } from '../../motion/curves/fit/stroke/target';
import { harmonicPoint, harmonicsOf } from '../../motion/curves/harmonic/harmonic-curve';
import { designFor, designSchema } from '../design';
import { CURVE_EXAMPLES } from '../gallery/curves';
import { keepResult } from '../kept';
import { solve } from '../solve';
import { fitTask, refitTask } from './fitted';
import { strokeOf } from './stroke';

const { cos, sin } = Math;
const task = (points, more) => ({ kind: 'curve', points, ...more });
const fitted = (...parts) => finish(fitTask(task(...parts)));
const sampled = (count, f) => anglesRoundTurn(count).map(f);
const traceOf = ({ curve }, count = 1000) => sampled(count, (phase) => harmonicPoint(curve, phase));
const kindOf = ({ layout, curve, circularity }) => [layout.kind, harmonicsOf(curve), circularity];
const example = (id) => CURVE_EXAMPLES.find((entry) => entry.id === id).design.task;

const SQUARE = [
  [0, 0, 0],
  [100, 0, 0],
  [100, 100, 0],
  [0, 100, 0],
];
const classicHeart = (t) => [16 * sin(t) ** 3, 13 * cos(t) - 5 * cos(2 * t) - 2 * cos(3 * t) - cos(4 * t), 0];

/** Every sample of each against every side of the other. */
function plainDeviation(fit, { points, closed }) {
  const [line, trace] = [unrolled(points, closed), unrolled(traceOf(fit), true)];
  const each = Math.ceil(400 / line.length);
  const probes = Array.from({ length: each * (line.length - 1) + 1 }, (_, i) => pointAtPlace(line, i / each));
  return Math.max(
    ...probes.map((point) => distanceToPolyline(point, trace)),
    ...trace.map((point) => distanceToPolyline(point, line)),
  );
}

describe('a fit', { timeout: 60_000 }, () => {
  it.each([
    ['circle', (t) => [cos(t), 0, sin(t)], ['planar', 1, 1], 2],
    ['ellipse', (t) => [2 * cos(t), sin(t), cos(t)], ['planar', 1, 0], 8],
    ['cardioid', (t) => [2 * cos(t) - cos(2 * t), 2 * sin(t) - sin(2 * t), 0], ['planar', 2, 2], 6],
    ['Viviani curve', (t) => [1 + cos(2 * t), sin(2 * t), 2 * sin(t)], ['spherical', 2, 2], 6],
    [
      'trefoil',
      (t) => [sin(t) + 2 * sin(2 * t), cos(t) - 2 * cos(2 * t), -sin(3 * t)],
      ['spatial', 3, 0],
      20,
    ],
  ])('recovers the %s from its samples, with the published links', (_, curve, kind, links) => {
    const { fit, steps } = fitted(sampled(60, curve), { tolerance: 1e-10 });
    expect([kindOf(fit), steps.at(-1).links]).toEqual([kind, links]);
    expect(distance(harmonicPoint(fit.curve, 0.123), curve(0.123))).toBeLessThan(1e-12);
  });

  it('keeps to its tolerance and reports its true deviation, for any polygon', () => {
    const point = fc.tuple(...[50, 50, 20].map((max) => fc.integer({ min: -max, max })));
    const corners = fc.uniqueArray(point, { minLength: 2, maxLength: 6, selector: String });
    const holds = fc.property(corners, fc.boolean(), fc.boolean(), (points, closed, planar) => {
      const polygon = task(planar ? points.map(([x, y, z]) => [x, y + z / 50, x]) : points, {
        closed,
        tolerance: 3,
      });
      const { fit } = finish(fitTask(polygon));
      expect(fit.deviation).toBeLessThanOrEqual(3);
      expect(Math.abs(plainDeviation(fit, strokeOf(polygon)) - fit.deviation)).toBeLessThan(
        0.02 * fit.deviation + 2e-3,
      );
      expect(distance(...fit.worst)).toBeCloseTo(fit.deviation, 1);
    });
    fc.assert(holds, { seed: 1, numRuns: 12 });
  });

  it('reads a square as straight sides, and follows them far closer than its Fourier series', () => {
    const { fit, steps } = fitted(SQUARE, { tolerance: 0.5 });
    expect(kindOf(fit)).toEqual(['planar', 5, 2]);
    expect(plainDeviation(fit, { points: SQUARE, closed: true })).toBeLessThan(0.2);
    // The best circle is halfway between the inscribed and the circumscribed one.
    expect(steps[0].deviation / (25 * (Math.SQRT2 - 1))).toBeLessThan(1.05);
  });

  it('reads uneven samples as the smooth curve through them, and spends no harmonics on what is left', () => {
    const points = sampled(60, (t) => t + 0.3 * sin(t)).map((t) => [50 * cos(t), 20 * sin(t), 0]);
    const { fit } = fitted(points, { harmonics: 8 });
    expect(kindOf(fit)).toEqual(['planar', 1, 0]);
    expect(fit.deviation).toBeLessThan(0.002);
  });

  it('retraces an open stroke', () => {
    const { fit } = finish(fitTask(example('letter')));
    expect(harmonicPoint(fit.curve, 1)).toEqual(harmonicPoint(fit.curve, -1));
    expect(plainDeviation(fit, strokeOf(example('letter')))).toBeLessThan(3);
  });

  it('is exactly planar for a stroke that nearly is, until the tolerance tells them apart', () => {
    const points = sampled(100, (t) =>
      advance(classicHeart(t), [0, 0.6, 0.8], 0.02 * sin(2 * t) + classicHeart(t)[0]),
    );
    const { fit } = fitted(points, { tolerance: 0.5 });
    const trace = traceOf(fit, 20);
    for (const point of trace) expect(dot(subtract(point, trace[0]), fit.layout.normal)).toBeCloseTo(0, 12);
    expect(fitted(points, { tolerance: 0.002 }).fit.layout.kind).toBe('spatial');
  });

  it('is exactly spherical for a stroke on a sphere', () => {
    const points = sampled(200, (t) => scale(unit(advance(classicHeart(t), [0, 0, 1], 30)), 50));
    const { fit } = fitted(points, { tolerance: 1.5 });
    expect(fit.circularity).toBe(harmonicsOf(fit.curve));
    expect(fit.layout.radius).toBeCloseTo(50, 2);
    for (const point of traceOf(fit, 20))
      expect(distance(point, fit.layout.centre)).toBeCloseTo(fit.layout.radius, 11);
  });

  it.each([
    ['a band with five waves', (t) => [cos(t), sin(t), 0.4 * sin(5 * t)], 1],
    ['a small cap', (t) => advance(classicHeart(t), [0, 0, 1], 60), 0.05],
  ])('stays on the sphere for %s, and a saved design draws it again', (_, direction, tolerance) => {
    const points = sampled(200, (t) => scale(unit(direction(t)), 50));
    const design = designFor(task(points, { tolerance }));
    const solution = finish(solve(design));
    const { fit } = designSchema.parse(JSON.parse(JSON.stringify(keepResult(design, solution)))).kept;
    expect([solution.chosen.layout, fit.train]).toEqual(['spherical', solution.curve.fit.train]);
    expect(plainDeviation(fit, { points, closed: true })).toBeLessThan(1.02 * tolerance);
  });

  it('goes on in space when the sphere has no more harmonics to give', () => {
    const points = sampled(200, (t) => scale(unit([cos(t), sin(t), 0.4 * sin(5 * t)]), 50));
    const { fit, steps } = finish(fitStroke({ points, closed: true }, { tolerance: 0.1 }, 12));
    expect([fit.layout.kind, steps[1].links]).toEqual(['spatial', 2 * steps[1].harmonics + 2]);
    expect(fit.deviation).toBeLessThan(0.1);
  });

  it('does not take a polygon for spherical because its corners are', () => {
    const points = SQUARE.map(([x, y], corner) => [x, y, 70 * (corner % 2)]);
    expect(stagesFor(new Target({ points, closed: true }))).toHaveLength(1);
  });

  it('has steps that do not depend on the goal, and each is the linkage for its own deviation', () => {
    const heart = example('heart');
    const { steps } = finish(fitTask(heart));
    expect(steps.at(-1).deviation).toBeLessThan(heart.tolerance / 2);
    for (const [index, step] of steps.slice(0, 4).entries()) {
      const { curve, chosen } = finish(solve(designFor({ ...heart, tolerance: step.deviation })));
      expect(curve.steps.slice(0, index + 2)).toEqual(steps.slice(0, index + 2));
      expect([curve.fit.deviation, chosen.linkage.links.length]).toEqual([step.deviation, step.links]);
    }
  });

  it('is the same at any size and far from the origin', () => {
    for (const size of [1e-6, 1e6]) {
      const { fit } = fitted(
        SQUARE.map((point) => scale(advance(point, [1, 2, 3], 1e4), size)),
        { tolerance: size / 2 },
      );
      expect(kindOf(fit)).toEqual(['planar', 5, 2]);
    }
  });

  it('is the closest there is when the tolerance is out of reach', () => {
    const { fit, steps } = finish(fitStroke({ points: SQUARE, closed: true }, { tolerance: 1e-9 }, 6));
    expect([harmonicsOf(fit.curve) <= 6, fit.deviation]).toEqual([true, steps.at(-1).deviation]);
    expect(fitted(sampled(60, classicHeart), { tolerance: 1e-20 })).toMatchObject({
      cause: 'out-of-tolerance',
      message: expect.stringContaining('with 26 links'),
    });
  });

  it.each([[[]], [[SQUARE[1], SQUARE[1]]]])('needs two different points', (points) => {
    expect(fitted(points)).toMatchObject({ cause: 'no-curve', badInput: true });
    expect(refitTask(task(points, { smooth: true }))).toMatchObject({ cause: 'no-curve' });
  });
});

describe('a fit for a preview', { timeout: 60_000 }, () => {
  const heart = { ...example('heart'), tolerance: 2.5 };
  const { fit: first } = finish(fitTask(heart));
  const dragged = (step) => ({ ...heart, points: heart.points.with(3, advance(heart.points[3], step, 1)) });

  it('follows a drag without jumping', () => {
    let fit = first;
    for (let frame = 1; frame <= 20; frame++) {
      const next = refitTask(dragged([frame, 0, 0]), fit);
      expect([kindOf(next), next.layout]).toEqual([kindOf(first), first.layout]);
      const before = traceOf(fit, 12);
      traceOf(next, 12).forEach((point, i) => expect(distance(point, before[i])).toBeLessThan(5));
      fit = next;
    }
    expect(plainDeviation(fit, strokeOf(dragged([20, 0, 0]))) / fit.deviation).toBeCloseTo(1, 1);
  });

  it('leaves the plane with a point that is lifted out of it', () => {
    const fit = refitTask(dragged([0, 0, 20]), first);
    expect(kindOf(fit)).toEqual(['spatial', harmonicsOf(first.curve), 1]);
    expect(fit.deviation).toBeLessThan(2 * first.deviation);
  });

  it('stays on the sphere, and leaves it with a point that is lifted off', () => {
    const points = sampled(60, (t) => [1 + cos(2 * t), sin(2 * t), 2 * sin(t)]);
    const { fit } = fitted(points, { tolerance: 0.1 });
    const lifted = points.map((point, i) => scale(point, 1 + 0.1 * Math.exp(-((i - 20) ** 2) / 20)));
    const after = (moved) => refitTask(task(moved, { tolerance: 0.1 }), fit);
    expect(after(points).layout.kind).toBe('spherical');
    expect(after(lifted).layout.kind).toBe('spatial');
    expect(after(lifted).deviation).toBeLessThan(0.2);
  });

  it('starts afresh without a last fit, or for another goal or curve', () => {
    expect(refitTask(task(SQUARE, { tolerance: 1 })).deviation).toBeLessThan(1);
    expect(refitTask({ ...heart, tolerance: 0.2 }, first).deviation).toBeLessThan(0.2);
    expect(refitTask(task(SQUARE, { tolerance: 2.5 }), first).deviation).toBeLessThan(2.5);
  });
});
