import { describe, expect, it } from 'vitest';
import { placeNearest, pointAlong } from '../../geometry/line';
import { IDENTITY_POSE } from '../../geometry/pose';
import { add, distance, scale, type Vec3 } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { assembleCrank } from '../../linkage/scissor/assemble';
import { withoutRungs } from '../../linkage/scissor/spare-rungs';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import type { Bodies, Solid } from '../bodies';
import type { Build } from '../build';
import { crowdedJoints, hubsOf } from '../hubs/hubs';
import { proveClearance } from '../prove';
import { bodiesOf } from './draft/arm';
import { Site } from './draft/site';
import { taskFor } from './draft/task';
import { suggestedRadius } from './radius';
import { randomScissor } from './random-scissor';
import { searchBent } from './search';
import { ladderOf } from './starts/ladder';
import { nestCells } from './starts/nest';

const hubCounts = (linkage: Linkage, bodies: Bodies) =>
  linkage.joints.map((_, joint) => hubsOf(linkage, bodies, joint).length);

const reaches = ({ tool }: Linkage, { bars }: Bodies) =>
  bars.some(({ to, link }) => link === tool.link && distance(to, tool.pose.position) === 0);

function expectSound(linkage: Linkage, { bodies, clearance }: Build, radius: number) {
  expect(clearance.verdict).toBe('clear');
  expect(clearance.lowerBound).toBeGreaterThanOrEqual(radius / 10);
  expect(crowdedJoints(linkage, bodies)).toEqual([]);
  expect(hubCounts(linkage, bodies)[linkage.drive]).toBe(2);
  linkage.joints.forEach((_, joint) => {
    const hubs = hubsOf(linkage, bodies, joint);
    expect([2, 3]).toContain(hubs.length);
    if (hubs.length === 3) expect(bodies.pins[joint].link).toBe(hubs[0].link);
  });
}

describe('cells on shells, before any tightening', () => {
  it.each([
    ['spherical', 4, []],
    ['spatial', 3, []],
    ['spatial', 3, [1]],
  ] as const)('are clear: %s, %i cells, without rungs %j', (kind, cells, dropped) => {
    const linkage = withoutRungs(randomScissor(seededRandom(cells), cells, kind), dropped);
    const site = new Site(taskFor(linkage, { barRadius: 0.02 }));
    const { arms } = finish(nestCells(site, ladderOf(linkage), false, 0, seededRandom(1)));
    const bodies = bodiesOf(linkage, arms, 0.02, []);
    expect(proveClearance(linkage, bodies).verdict).toBe('clear');
    expect(hubCounts(linkage, bodies).filter((hubs) => hubs === 3)).toHaveLength(cells - 1 - dropped.length);
  });

  it('find the axis of a dropped rung', () => {
    const whole = randomScissor(seededRandom(1), 2, 'spatial');
    const { axis } = ladderOf(withoutRungs(whole, [1]))[0].above;
    for (const place of [0, 1]) {
      const point = pointAlong(whole.joints[3].axis, place);
      expect(distance(point, pointAlong(axis, placeNearest(axis, point)))).toBeLessThan(1e-9);
    }
  });
});

describe('searchBent', { timeout: 60_000 }, () => {
  it('builds a spatial scissor with a through-joint and an arm to the tool', () => {
    const linkage = randomScissor(seededRandom(2), 2, 'spatial');
    const barRadius = suggestedRadius(linkage);
    const build = finish(searchBent(linkage, { barRadius }));
    expectSound(linkage, build, barRadius);
    expect(hubCounts(linkage, build.bodies)).toContain(3);
    expect(reaches(linkage, build.bodies)).toBe(true);
    expect(build.lacks).toBeUndefined();
  });

  it('keeps a fixed hinge, and clears a carried object', () => {
    const linkage = randomScissor(seededRandom(3), 1, 'spherical');
    const { link, pose } = linkage.tool;
    const corners = [0, 1, 2].map((k) => add(pose.position, [0, 0, 0].with(k, 0.2) as unknown as Vec3));
    const solids: Solid[] = [{ role: 'object', link, points: corners, radius: 0.05 }];
    const build = finish(searchBent(linkage, { barRadius: 0.03, hinges: { m0: 0.8 }, solids }));
    expectSound(linkage, build, 0.03);
    expect(build.bodies.solids).toEqual(solids);
    expect(build.stations[0][0] + build.stations[0][1]).toBeCloseTo(1.6, 9);
  });

  describe('for a lone crank', () => {
    const crankOf = (size: number) =>
      assembleCrank(
        { axis: { point: [0, 0, 0], direction: [0, 0, 1] }, root: [0, 1] },
        { ...IDENTITY_POSE, position: scale([1, 0, 0], size) },
      );

    it.each([1e-3, 1e5])('reaches the tool at size %d', (size) => {
      const build = finish(searchBent(crankOf(size), { barRadius: size / 50 }));
      expectSound(crankOf(size), build, size / 50);
      expect(reaches(crankOf(size), build.bodies)).toBe(true);
    });

    it('leaves out a tool that runs into an obstacle', () => {
      const solids: Solid[] = [{ role: 'obstacle', link: 0, points: [[0, 1, 0]], radius: 0.1 }];
      const build = finish(searchBent(crankOf(1), { barRadius: 0.02, solids }));
      expectSound(crankOf(1), build, 0.02);
      expect(build.lacks).toEqual(['tool']);
    });

    it('names a radius that fits where the one asked for does not', () => {
      // The tool runs in a narrow slot between two wide walls.
      const wall = (z: number): Vec3[] => [-50, 50].flatMap((x) => [-50, 50].map((y): Vec3 => [x, y, z]));
      const solids: Solid[] = [-0.1, 0.1].map((z) => ({
        role: 'obstacle',
        link: 0,
        points: [...wall(z), ...wall(500 * z)],
        radius: 0,
      }));
      const { clearance, thickest } = finish(searchBent(crankOf(1), { barRadius: 0.16, solids }));
      expect(clearance.verdict).toBe('collides');
      expect(thickest).toBeLessThan(0.1);
      expectSound(crankOf(1), finish(searchBent(crankOf(1), { barRadius: thickest, solids })), thickest);
    });

    it('refuses a radius that is not positive', () => {
      expect(() => finish(searchBent(crankOf(1), { barRadius: 0 }))).toThrow(/bar radius/);
    });
  });
});
