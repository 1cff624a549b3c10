import { describe, expect, it } from 'vitest';
import { IDENTITY_POSE, turnAbout } from '../../geometry/pose';
import { boxMesh } from '../../geometry/solid/mesh';
import { add, distance, dot, scale, subtract, unit } from '../../geometry/vector';
import { placer } from '../../linkage/place';
import { mapPoints, moveLinkage } from '../../linkage/transform';
import { anglesRoundTurn, TURN } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { gapAt } from '../gap-at';
import { crowdedJoints, hubsOf } from '../hubs/hubs';
import { solidsFor } from '../surroundings/solids';
import { isPlanar } from './plane';
import { suggestedRadius } from './radius';
import { randomPlanarScissor } from './random-scissor';
import { searchLayers } from './search';
import { mayFreePen, toolTurns } from './turns';

const scissor = (...senses) => randomPlanarScissor(seededRandom(3), senses);
const CRANK = scissor(1);
const ends = (capsules) => capsules.flatMap(({ from, to }) => [from, to]);
const heights = (capsules) => ends(capsules).map(([, , z]) => z);

/** Searches, and checks all that every build promises. */
function built(linkage, request) {
  const build = finish(searchLayers(linkage, request));
  const { bodies, clearance } = build;
  const gap = request.gap ?? request.barRadius / 10;
  expect(clearance.verdict).toBe('clear');
  expect(clearance.lowerBound).toBeGreaterThanOrEqual(gap);
  const closest = gapAt(linkage, bodies);
  for (const angle of anglesRoundTurn(12)) expect(closest(angle).gap).toBeGreaterThanOrEqual(gap);
  expect(crowdedJoints(linkage, bodies)).toEqual([]);

  linkage.joints.forEach((_, joint) => {
    const hubs = hubsOf(linkage, bodies, joint);
    expect(joint === linkage.drive ? [2] : [2, 3]).toContain(hubs.length);
    if (hubs.length === 3) expect(bodies.pins[joint].link).toBe(hubs[0].link);
    hubs
      .slice(1)
      .forEach(({ from }, i) => expect(from - hubs[i].to).toBeGreaterThan(2 * request.barRadius + gap));
  });
  for (const { from, to } of bodies.bars) {
    const rise = Math.abs(dot(unit(subtract(to, from)), linkage.joints[0].axis.direction));
    expect(Math.min(rise, 1 - rise)).toBeCloseTo(0, 6);
  }
  return build;
}

describe('searchLayers', () => {
  it.each([[[1]], [[1, -1]], [[1, -1, -1]]])('frees the pen and the motor of %j', (senses) => {
    const linkage = scissor(...senses);
    const { bodies, lacks } = built(linkage, { barRadius: 2 });
    expect(lacks).toBeUndefined();

    const [tip, next] = ends(bodies.bars).sort((a, b) => a[2] - b[2]);
    expect(distance(tip, add(linkage.tool.pose.position, [0, 0, 2]))).toBeCloseTo(0, 9);
    expect(next[2]).toBeGreaterThan(6);
    const top = Math.max(...heights(bodies.bars));
    const uppermost = bodies.bars.filter((bar) => Math.max(...heights([bar])) > top - 1);
    expect(new Set(uppermost.map(({ link }) => link))).toEqual(new Set([linkage.ground]));
    expect(Math.max(...heights([bodies.pins[linkage.drive]]))).toBeCloseTo(top, 9);
  });

  it('encloses the pen of a tool that spins, and keeps the ground free', () => {
    const linkage = scissor(-1, 1, 1, 1, 1);
    expect(mayFreePen(linkage)).toBe(false);
    const { bodies, lacks } = built(linkage, { barRadius: 2 });
    expect(lacks).toEqual(['tool']);
    const journals = linkage.joints.filter((_, joint) => hubsOf(linkage, bodies, joint).length === 3);
    expect(journals.length).toBeGreaterThanOrEqual(4);
  });

  it('steps hinges that are closer than two radii into different layers', () => {
    expect(built(scissor(1, 1, -1), { barRadius: 45, gap: 1 }).lacks ?? []).not.toContain('ground');
  });

  it.each([1e-4, 1e3])('works in a tilted plane, %s times as large', (factor) => {
    const tilt = turnAbout({ point: [5, 1, 2], direction: unit([1, 2, 0.5]) }, 2);
    const linkage = mapPoints(moveLinkage(tilt, scissor(1, -1)), (point) => scale(point, factor));
    expect(built(linkage, { barRadius: 2 * factor }).lacks).toBeUndefined();
  });

  it('says so when a ground in the middle of the scissor cannot be reached', () => {
    const linkage = { ...scissor(1, 1, 1, 1), ground: 4, drive: 4 };
    expect(built(linkage, { barRadius: 2 }).lacks).toContain('ground');
  });

  it('refuses what it cannot build', () => {
    const [first, ...others] = scissor(1, -1).joints;
    const skew = {
      ...scissor(1, -1),
      joints: [{ ...first, axis: { ...first.axis, direction: [0, 0.6, 0.8] } }, ...others],
    };
    expect(isPlanar(skew)).toBe(false);
    expect(() => finish(searchLayers(skew, { barRadius: 1 }))).toThrow('parallel');
    expect(() => finish(searchLayers(CRANK, { barRadius: NaN }))).toThrow('bar radius');
    expect(() => finish(searchLayers(CRANK, { barRadius: 1, gap: -1 }))).toThrow('running gap');
  });
});

describe('among solids', () => {
  const slab = (z, thickness, x = 0) => ({
    mesh: boxMesh([900, 900, thickness]),
    pose: { ...IDENTITY_POSE, position: [x, 0, z] },
  });
  const among = (linkage, setting) => built(linkage, { barRadius: 2, solids: solidsFor(linkage, setting) });

  it('hangs the stack below a ceiling', () => {
    const { bodies, lacks } = among(CRANK, { obstacles: [slab(3, 2)] });
    expect(lacks).toBeUndefined();
    expect(Math.max(...heights(bodies.bars))).toBeLessThan(0);
    expect(bodies.solids).toHaveLength(1);
  });

  it('lets the pen hover over a floor that is the paper', () => {
    const { bodies, lacks } = among(CRANK, { floor: 0 });
    expect(lacks).toBeUndefined();
    expect(Math.min(...heights(bodies.bars))).toBeLessThan(2.3);
  });

  it('lifts a stack with an enclosed pen off the floor', () => {
    expect(among(scissor(1, 1, 1), { floor: 0 }).lacks).toEqual(['tool']);
  });

  it.each([[[1, -1]], [[1, 1, 1]]])('holds an object by its face in %j', (senses) => {
    const linkage = scissor(...senses);
    const { bodies, lacks } = among(linkage, { object: boxMesh([90, 40, 20]) });
    expect(lacks).toBeUndefined();
    const own = ends(bodies.bars.filter(({ link }) => link === linkage.tool.link));
    const misses = [-10, 10].flatMap((z) =>
      own.map((end) => distance(end, add(linkage.tool.pose.position, [0, 0, z]))),
    );
    expect(Math.min(...misses)).toBeCloseTo(0, 6);
  });

  it('names a thinner radius that fits a narrow gap', () => {
    const solids = solidsFor(CRANK, { floor: -1, obstacles: [slab(5008, 10_000)] });
    const walled = [...solids, ...solidsFor(CRANK, { object: boxMesh([1, 1, 1]) })];
    const { clearance, thickest } = finish(searchLayers(CRANK, { barRadius: 2, solids: walled }));
    expect(clearance.collisions).not.toEqual([]);
    expect(thickest).toBeLessThan(2);
    built(CRANK, { barRadius: thickest, solids: walled });
  });
});

describe('toolTurns', () => {
  it('agrees with the angle that the tool is seen to turn through', () => {
    const linkage = scissor(-1, 1, 1, 1, 1);
    const place = placer(linkage);
    const angles = [...anglesRoundTurn(60), TURN].map((angle) => {
      const [, , z, w] = place(angle)[linkage.tool.link].quaternion;
      return 2 * Math.atan2(z, w);
    });
    const steps = angles.slice(1).map((angle, i) => Math.asin(Math.sin(angle - angles[i])));
    expect(steps.reduce((a, b) => a + b) / TURN).toBeCloseTo(toolTurns(linkage), 6);
  });
});

describe('suggestedRadius', () => {
  it('is round, and grows with the linkage', () => {
    const linkage = scissor(1, -1);
    const radius = suggestedRadius(linkage);
    expect([1.5, 2, 2.5, 3, 4, 5]).toContain(radius);
    expect(suggestedRadius(mapPoints(linkage, (point) => scale(point, 1e-3)))).toBe(radius / 1000);
  });
});
