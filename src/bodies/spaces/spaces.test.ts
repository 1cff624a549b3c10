import { beforeAll, describe, expect, it } from 'vitest';
import { IDENTITY_POSE, movePoint } from '../../geometry/pose';
import { meshShape } from '../../geometry/solid/mesh-shape';
import { verticesOf } from '../../geometry/solid/mesh';
import { add, scale } from '../../geometry/vector';
import { whipping } from '../../linkage/drive/samples';
import { DIRECT } from '../../linkage/gearing';
import { loopLength } from '../../linkage/loop/loop';
import { randomLoops } from '../../linkage/loop/random-loops';
import { placer } from '../../linkage/place';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { hullOf } from '../bodies';
import { hullGap } from '../hull-gap';
import { bodyRefs } from '../pairs';
import { proveClearance } from '../prove';
import { searchBuild } from '../search/search';
import { countClosedSurfaces, countOverlaps } from './checks';
import { startSpaces } from './spaces';

const spacesOf = async (...inputs) => finish(await startSpaces(...inputs));

/** Steps of the golden angle never fall on the halved spans that the carving looks at. */
const oddAngles = (count) => Array.from({ length: count }, (_, i) => ((i + 1) * 2.399963) % (2 * Math.PI));

/** An arm that turns over a base, with a bent tip, between a floor and a post, and carries a plate. */
function crank(size = 1, shift = [0, 0, 0]) {
  const at = (...point) => add(shift, scale(point, size));
  const capsule = (from, to, link) => ({ from: at(...from), to: at(...to), radius: size, link });
  const solid = (role, link, points) => ({
    role,
    link,
    radius: size / 2,
    points: points.map((point) => at(...point)),
  });
  const axis = { point: at(0, 0, 0), direction: [0, 0, 1] };
  const joints = [{ id: 'j', links: [0, 1], axis, gearing: DIRECT }];
  const tool = { link: 1, pose: { ...IDENTITY_POSE, position: at(14, 0, 7) } };
  // prettier-ignore
  const bodies = {
    bars: [capsule([0, 0, 0], [0, 14, -2], 0), capsule([0, 0, 2.2], [10, 0, 4], 1), capsule([10, 0, 4], [14, 0, 7], 1)],
    pins: [capsule([0, 0, 0], [0, 0, 2.2], 0)],
    solids: [
      solid('floor', 0, [[0, 0, -5], [1, 0, -5], [0, 1, -5]]),
      solid('obstacle', 0, [[-18, 0, 0], [-18, 0, 9], [-22, 3, 0], [-22, -3, 0]]),
      solid('object', 1, [[14, 0, 8], [12, 2, 8], [12, -2, 8]]),
    ],
  };
  return [{ links: ['base', 'arm'], joints, ground: 0, drive: 0, tool }, bodies];
}

/** The least gap of a space's vertices from the bodies that it must avoid. */
function leastGap(linkage, bodies, { link, mesh }, angles) {
  const others = bodyRefs(bodies)
    .filter(({ kind, index }) => kind !== 'pin' || !linkage.joints[index].links.includes(link))
    .map((ref) => hullOf(bodies, ref))
    .filter((hull) => hull.link !== link);
  let least = Infinity;
  for (const placement of angles.map(placer(linkage))) {
    const placed = others.map((hull) => ({
      ...hull,
      points: hull.points.map((point) => movePoint(placement[hull.link], point)),
    }));
    for (const point of verticesOf(mesh).filter((_, index) => index % 5 === 0)) {
      const vertex = { points: [movePoint(placement[link], point)], radius: 0, link };
      for (const hull of placed) least = Math.min(least, hullGap(hull, vertex));
    }
  }
  return least;
}

describe('the spaces of a 6R loop whose joints whip, on a coarse grid', () => {
  const [steady] = randomLoops(seededRandom(1), 3)
    .map(({ linkage }) => linkage)
    .sort((a, b) => loopLength(a) - loopLength(b));
  const { bodies } = finish(searchBuild(steady, { barRadius: loopLength(steady) / 100 }));
  const linkage = whipping(steady, 3, 0.5);
  let spaces;
  beforeAll(async () => void (spaces = await spacesOf(linkage, bodies, { resolution: 5 })));

  it.each(['carved', 'cylinders'])('never overlap: %s', async (kind) => {
    expect(await countOverlaps(linkage, spaces[kind], oddAngles(5))).toBe(0);
  });

  it('keep off the pins and bars of other links', () => {
    for (const space of spaces.carved)
      expect(leastGap(linkage, bodies, space, oddAngles(5))).toBeGreaterThan(0);
  });

  it('are each one closed surface', () => {
    for (const { mesh } of [...spaces.carved, ...spaces.cylinders]) expect(countClosedSurfaces(mesh)).toBe(1);
  });

  it('have safe radii that the clearance proof confirms', () => {
    const stretches = bodies.bars.flatMap(({ from, to, link }, bar) => {
      const radii = spaces.safeRadii[bar];
      const knot = (i) => add(scale(from, 1 - i / (radii.length - 1)), scale(to, i / (radii.length - 1)));
      return radii
        .slice(1)
        .map((radius, i) => ({ from: knot(i), to: knot(i + 1), radius: Math.max(radius, radii[i]), link }));
    });
    expect(Math.max(...spaces.safeRadii.flat())).toBeGreaterThan(2 * bodies.bars[0].radius);
    expect(proveClearance(linkage, { ...bodies, bars: stretches }).verdict).toBe('clear');
  });
});

describe('the spaces of a crank among solids', () => {
  const [linkage, bodies] = crank();
  const request = { spaceRadius: 4, resolution: 6 };
  let spaces;
  beforeAll(async () => void (spaces = await spacesOf(linkage, bodies, request)));

  it('come close to the floor, the obstacle and each other, but stay clear', async () => {
    const gap = leastGap(linkage, bodies, spaces.carved[1], oddAngles(13));
    expect(gap).toBeGreaterThan(0);
    expect(gap).toBeLessThan(2 * spaces.cell);
    const lowest = Math.min(...verticesOf(spaces.carved[0].mesh).map(([, , z]) => z));
    expect(lowest).toBeGreaterThan(-4.5);
    expect(lowest).toBeLessThan(-4.5 + 2 * spaces.cell);
    expect(await countOverlaps(linkage, spaces.carved, oddAngles(13))).toBe(0);
  });

  it.each(['carved', 'cylinders'])('hold their bars: %s', async (kind) => {
    for (const { from, to, link } of bodies.bars) {
      const { mesh: core } = await meshShape({ kind: 'cylinder', from, to, radius: 0.98 });
      const { mesh: block } = await meshShape({ kind: 'ball', centre: from, radius: 100 });
      const outside = hollowed(block, spaces[kind][link].mesh);
      expect(
        await countOverlaps(
          linkage,
          [
            { link, mesh: core },
            { link, mesh: outside },
          ],
          [0],
        ),
      ).toBe(0);
    }
  });

  it('give more to the link that comes first', async () => {
    const { carved } = await spacesOf(linkage, bodies, { ...request, order: [1] });
    expect(carved[1].volume).toBeGreaterThan(1.1 * spaces.carved[1].volume);
    expect(carved[0].volume).toBeLessThan(0.9 * spaces.carved[0].volume);
    // Each order gives the same room away, so the two winners must collide.
    expect(await countOverlaps(linkage, [spaces.carved[0], carved[1]], oddAngles(3))).toBeGreaterThan(0);
  });

  it.each([1e-4, 1e4])('are the same at %d times the size, far from the origin', async (size) => {
    const { carved } = await spacesOf(...crank(size, [1e5 * size, 0, 0]), {
      ...request,
      spaceRadius: request.spaceRadius * size,
    });
    carved.forEach(({ volume }, link) =>
      expect(volume / size ** 3 / spaces.carved[link].volume).toBeCloseTo(1, 2),
    );
  });

  it('fill a capsule where nothing is in the way, with rising progress', async () => {
    const lone = { bars: [{ from: [9, 0, 0], to: [29, 0, 0], radius: 1, link: 1 }], pins: [] };
    const steps = await startSpaces(linkage, lone, { spaceRadius: 4, resolution: 10 });
    const progress = [0];
    let step = steps.next();
    for (; !step.done; step = steps.next()) progress.push(step.value);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
    const capsule = Math.PI * 25 * (20 + 20 / 3);
    for (const [{ volume }] of [step.value.carved, step.value.cylinders]) {
      expect(volume / capsule).toBeGreaterThan(0.97);
      expect(volume / capsule).toBeLessThan(1);
    }
  });

  it('refuse a radius that is none', async () => {
    await expect(startSpaces(linkage, bodies, { spaceRadius: NaN })).rejects.toThrow('space radius');
  });
});

/** The block with a void in the shape of the mesh. */
function hollowed(block, { vertices, triangles }) {
  const inwards = triangles.map((vertex) => vertex + block.vertices.length / 3).reverse();
  return { vertices: [...block.vertices, ...vertices], triangles: [...block.triangles, ...inwards] };
}
