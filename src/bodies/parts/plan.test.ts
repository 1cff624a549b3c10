import { describe, expect, it } from 'vitest';
import { IDENTITY_POSE } from '../../geometry/pose';
import { meshShape } from '../../geometry/solid/mesh-shape';
import { advance } from '../../geometry/vector';
import { DIRECT } from '../../linkage/gearing';
import { toRadians } from '../../math/angle';
import { hardwareFor } from './hardware';
import { BOLT_SIZES } from './joint-request';
import { planParts, thinBars } from './plan';

const UP = [0, 0, 1];

/** An open chain. At its second joint, which lies on z, both bars leave this many degrees from straight on. */
function elbow(degrees, radius, pinLength = 2.1 * radius) {
  const slant = [Math.sin(toRadians(degrees)), 0, Math.cos(toRadians(degrees))];
  const [low, high] = [0, pinLength].map((z) => [0, 0, z]);
  const root = advance(low, slant, -40 * radius);
  const foot = advance(root, [0, 1, 0], 2.1 * radius);
  const joint = (id, links, point, direction) => ({ id, links, axis: { point, direction }, gearing: DIRECT });
  const capsule = (from, to, link) => ({ from, to, radius, link });
  const linkage = {
    links: ['ground', 'arm', 'hand'],
    joints: [joint('j1', [0, 1], root, [0, 1, 0]), joint('k12', [1, 2], low, UP)],
    ground: 0,
    drive: 0,
    tool: { link: 2, pose: IDENTITY_POSE },
  };
  const bars = [
    capsule(foot, advance(foot, slant, -9 * radius), 0),
    capsule(root, low, 1),
    capsule(high, advance(high, slant, 20 * radius), 2),
  ];
  return { linkage, bodies: { bars, pins: [capsule(foot, root, 0), capsule(low, high, 1)] } };
}

const common = async (...shapes) => (await meshShape({ kind: 'intersection', shapes })).volume;

describe('hardware', () => {
  it('scales a printed pin with the bars', () => {
    expect(hardwareFor(undefined, 5, 1)).toMatchObject({ kind: 'pin', hubRadius: 5, fit: 0.3 });
    expect(hardwareFor(undefined, 1e-3, 1)).toMatchObject({ hubRadius: 1e-3, fit: 1e-4 });
  });

  it('takes the largest size that the bars have room for, or else the smallest in a thicker hub', () => {
    expect(hardwareFor({ kind: 'bolt' }, 5, 1)).toMatchObject({ size: 'M3', hubRadius: 5 });
    expect(hardwareFor({ kind: 'bolt' }, 2, 1)).toMatchObject({ size: 'M2', hubRadius: 3.6 });
    expect(hardwareFor({ kind: 'bearing', size: 'M8' }, 0.002, 1e-3).hubRadius).toBeCloseTo(0.0157, 6);
  });

  it('finds a standard screw for every size, in the least room and in plenty', () => {
    for (const kind of ['bolt', 'bearing']) {
      for (const size of BOLT_SIZES) {
        for (const [barRadius, stretch] of [
          [1, 2],
          [1, 30],
          [80, 2],
        ]) {
          const hardware = hardwareFor({ kind, size }, barRadius, 1);
          const { linkage, bodies } = elbow(90, hardware.hubRadius, stretch * hardware.hubRadius);
          const { article } = planParts(linkage, bodies, hardware).parts.find((part) => part.kind === 'bolt');
          expect(article).toMatch(new RegExp(`^${size} × (6|8|10|12|16|[2-5][05]) socket head screw`));
        }
      }
    }
  });
});

it.each([
  { kind: 'pin', degrees: 0 },
  { kind: 'bolt', degrees: 12 },
  { kind: 'bearing', degrees: 35 },
])('bores a way in and leaves the links whole: %o', async ({ kind, degrees }) => {
  const hardware = hardwareFor({ kind }, 2, 1);
  const { linkage, bodies } = elbow(degrees, hardware.hubRadius);
  const { parts, fastenings } = planParts(linkage, thinBars(linkage, bodies, hardware, 2), hardware);
  const [{ way, length, radius }] = fastenings[1].insertions;
  const passage = {
    kind: 'cylinder',
    from: way.point,
    to: advance(way.point, way.direction, length),
    radius: 0.99 * radius,
  };
  const links = { kind: 'union', shapes: [parts[1].shape, parts[2].shape] };
  expect((await meshShape(links)).pieces).toBe(2);
  expect(await common(links, passage)).toBe(0);
  expect(await common(links, { ...passage, radius: 1.2 * radius })).toBeGreaterThan(0);
});

it('thins all bars but one that a way in would cut through', () => {
  const hardware = hardwareFor({ kind: 'bolt', size: 'M4' }, 2, 1);
  const radii = (degrees) => {
    const { linkage, bodies } = elbow(degrees, hardware.hubRadius);
    return thinBars(linkage, bodies, hardware, 2).bars.map(({ radius }) => radius);
  };
  expect(radii(90)).toEqual([2, 2, 2]);
  expect(radii(5).toSorted((a, b) => a - b)).toEqual([2, 2, hardware.hubRadius]);
});

describe('refusals', () => {
  const pin = hardwareFor(undefined, 3, 1);
  const { linkage, bodies } = elbow(90, 3);
  const loose = { from: [0, 50, 0], to: [0, 60, 0], radius: 3, link: 2 };
  const stray = { from: [-30, 0, 0], to: [30, 0, 12.6], radius: 3, link: 1 };
  it.each([
    ['K12 would cut through a bar of arm', { bars: [...bodies.bars, { ...stray, radius: 1 }] }, pin],
    ['bars of hand do not hang together', { bars: [...bodies.bars, loose] }, pin],
    ['no bar that ends on the pin of K12', { bars: bodies.bars.slice(0, 2) }, pin],
    ['K12 is too short', elbow(90, 3, 5).bodies, pin],
    [
      'J1 and K12 would run into each other',
      { pins: bodies.pins.map((each) => ({ ...each, radius: 61 })) },
      pin,
    ],
    ['radius of 3 mm, and its joint needs 4.6 mm', {}, hardwareFor({ kind: 'bolt', size: 'M3' }, 3, 1)],
    ['A fit of 2 mm', {}, { ...pin, fit: 2 }],
  ])('says: %s', (message, change, hardware) => {
    expect(() => planParts(linkage, { ...bodies, ...change }, hardware)).toThrow(message);
  });
});
