/* The proof and the searches, for joints that follow laws. */
import { describe, expect, it } from 'vitest';
import { takesBodies } from '../bodies/needs';
import { designFor } from '../design';
import { SAMPLE_LENGTHS, sampleFourBar } from './samples';
import { keepResult } from '../kept';
import { solve } from '../solve';
import { movePoint } from '../../geometry/pose';
import { advance, cross, distance, unit } from '../../geometry/vector';
import { evenSteps } from '../../linkage/drive/sampling';
import { reversalsOf } from '../../linkage/drive/swing';
import { lawRate } from '../../linkage/laws/law';
import { rateBounds } from '../../linkage/laws/rate-bounds';
import { jointValue, placer } from '../../linkage/place';
import { anglesRoundTurn } from '../../math/angle';
import { normal, seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { gapAt, gapSeries } from '../../bodies/gap-at';
import { proveClearance } from '../../bodies/prove';
import { Span } from '../../bodies/proof/span';

const solved = (design) => finish(solve(design));
const LINKAGES = ['planar', 'spherical'].flatMap((form) =>
  Object.entries(SAMPLE_LENGTHS).map(([name, lengths]) => [
    `${form} ${name}`,
    solved(sampleFourBar(lengths, { form })).chosen.linkage,
  ]),
);

describe.each(LINKAGES)('a %s', (_, linkage) => {
  it('keeps every joint within the bounds of every span', () => {
    let [spans, excess] = [[Span.wholeCycle(linkage)], 0];
    for (let depth = 0; depth < 6; depth++, spans = spans.flatMap((span) => span.halves())) {
      for (const { start, end, sweeps, lags, overshoots } of spans) {
        const phases = evenSteps(start.driveAngle, end.driveAngle, 12);
        linkage.joints.forEach((joint, index) => {
          const values = phases.map((phase) => jointValue(joint, phase));
          const [first, last] = [values[0], values[12]];
          const [least, most] = rateBounds(joint.law, start.driveAngle, end.driveAngle);
          let way = 0;
          values.forEach((value, step) => {
            const rate = lawRate(joint.law, phases[step]);
            way += Math.abs(value - (values[step - 1] ?? value));
            excess = Math.max(
              excess,
              way - sweeps[index],
              Math.abs(value - first - ((last - first) * step) / 12) - lags[index],
              Math.max(value - Math.max(first, last), Math.min(first, last) - value) - overshoots[index],
              Math.max(least - rate, rate - most),
            );
          });
        });
      }
    }
    expect(excess).toBeLessThan(1e-9);
  });

  it('bounds the gap of bars strewn at random, and closely', () => {
    const random = seededRandom(7);
    const strewn = () => [0, 1, 2].map(() => 50 * normal(random));
    const bars = [0, 1, 2, 3].map((link) => {
      const from = strewn();
      return { from, to: advance(from, strewn(), 0.3), radius: 1, link };
    });
    const bodies = { bars, pins: [] };
    const { lowerBound, tightest } = proveClearance(linkage, bodies);
    const closest = gapAt(linkage, bodies);
    expect(lowerBound).toBeLessThanOrEqual(Math.min(...anglesRoundTurn(500).map((at) => closest(at).gap)));
    expect(closest(tightest.angle).gap).toBeCloseTo(tightest.gap, 8);
    expect(tightest.gap - lowerBound).toBeLessThan(0.003 * Math.abs(tightest.gap) + 0.002);
  });
});

it.each([
  [-1e-3, 'collides'],
  [1e-3, 'clear'],
])('sees a stop that is %f from a rocker at its very limit', (gap, verdict) => {
  const { linkage } = solved(sampleFourBar(SAMPLE_LENGTHS['triple rocker'], { input: 10 })).chosen;
  const [limit] = reversalsOf(linkage, linkage.joints[0]);
  const tip = linkage.joints[1].axis.point;
  const there = movePoint(placer(linkage)(limit)[1], tip);
  const ahead = Math.sign(jointValue(linkage.joints[0], limit));
  const stop = advance(there, unit(cross([0, 0, ahead], there)), 2 + gap);
  const ball = (at, link) => ({ from: at, to: at, radius: 1, link });
  expect(proveClearance(linkage, { bars: [ball(stop, 0), ball(tip, 1)], pins: [] }).verdict).toBe(verdict);
});

function expectBodies(design) {
  const { chosen, build } = solved({ ...design, bodies: { barRadius: 2 } });
  expect(build.clearance.verdict).toBe('clear');
  expect(build.clearance.lowerBound).toBeGreaterThanOrEqual(0.2);
  expect(Math.min(...gapSeries(chosen.linkage, build.bodies).values)).toBeGreaterThan(
    build.clearance.lowerBound,
  );
  return { ...build, linkage: chosen.linkage };
}

it.each(Object.entries(SAMPLE_LENGTHS))('finds layers for a %s', (name, lengths) => {
  const { lacks = [] } = expectBodies(sampleFourBar(lengths));
  expect(lacks).not.toContain('ground');
  if (name === 'crank-rocker') expect(lacks).toEqual([]);
});

it('reopens with the bodies that it was saved with', () => {
  const design = { ...sampleFourBar(SAMPLE_LENGTHS.kite), bodies: { barRadius: 2 } };
  const first = solved(design);
  const again = solved(JSON.parse(JSON.stringify(keepResult(design, first))));
  expect([again.named, again.build.length]).toEqual(['kept', first.build.length]);
});

it('keeps the hinges of a spherical double crank near its sphere', () => {
  const { bodies } = expectBodies(sampleFourBar(SAMPLE_LENGTHS['double crank'], { form: 'spherical' }));
  for (const { from } of bodies.pins) expect(Math.abs(distance(from, [0, 0, -100]) - 100)).toBeLessThan(25);
});

it('gives bodies to the planar four-bar of a motion', () => {
  const { linkage } = expectBodies(designFor({ kind: 'motion', formula: '(t - k) (t - 2 k - 80 eps i)' }));
  expect(linkage.joints).toHaveLength(4);
});

it.each(['rssr', 'slider-crank', 'double-slider'])('leaves the %s as axes alone', (form) => {
  const { chosen, build } = solved({
    ...sampleFourBar([30, 90, 70, 100], { form }),
    bodies: { barRadius: 2 },
  });
  expect([takesBodies(chosen), build]).toEqual([false, undefined]);
  expect(() => proveClearance(chosen.linkage, { bars: [], pins: [] })).toThrow(/must be a hinge/);
});
