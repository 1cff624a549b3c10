import { expect, test } from 'vitest';
import { IDENTITY_POSE, invertPose, movePoint } from '../../geometry/pose';
import { boxMesh, discMesh } from '../../geometry/solid/mesh';
import { advance, scale, add } from '../../geometry/vector';
import { withDrive } from '../../linkage/drive/remount';
import { loopLength } from '../../linkage/loop/loop';
import { randomLoops } from '../../linkage/loop/random-loops';
import { cycleAngles, placer } from '../../linkage/place';
import { distanceToPolyline } from '../../geometry/polyline';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { blockedAnyway } from '../blocked';
import { buildAt } from '../build';
import { proveClearance } from '../prove';
import { crowdedJoints } from '../hubs/hubs';
import { searchBuild } from '../search/search';
import { searchLoopAmong } from './search';
import { solidsFor } from './solids';

function setUp(seed, degree) {
  const loops = randomLoops(seededRandom(seed), degree).map(({ linkage }) => linkage);
  const loop = loops.sort((a, b) => loopLength(a) - loopLength(b))[0];
  return { loop, size: loopLength(loop), barRadius: loopLength(loop) / 100 };
}

const cubeAt = (position, side) => ({
  mesh: boxMesh([side, side, side]),
  pose: { ...IDENTITY_POSE, position },
});
const middleOf = ({ from, to }) => scale(add(from, to), 0.5);

function expectWhole(loop, { clearance, bodies, lacks }, barRadius) {
  expect({ verdict: clearance.verdict, lacks }).toEqual({ verdict: 'clear', lacks: undefined });
  expect(clearance.lowerBound).toBeGreaterThanOrEqual(0.1 * barRadius);
  expect(crowdedJoints(loop, bodies)).toEqual([]);
}

function firstFound(steps) {
  for (const stations of steps) if (stations) return stations;
  throw new Error('The search found nothing.');
}

function lowestPoint(loop, { pins }) {
  const placements = cycleAngles(loop, 60).map(placer(loop));
  const heights = pins.flatMap(({ from, to, link, radius }) =>
    placements.flatMap((placement) => [from, to].map((end) => movePoint(placement[link], end)[2] - radius)),
  );
  return Math.min(...heights);
}

test.each([0, 3])(
  'bars rise out of a floor that cuts through the shortest ones, with link %i as the ground',
  (ground) => {
    const { loop: first, barRadius } = setUp(5, 2);
    const loop = withDrive({ ...first, ground }, ground);
    const floor = lowestPoint(loop, finish(searchBuild(loop, { barRadius })).bodies) + 12 * barRadius;
    const solids = solidsFor(loop, { floor });
    const build = finish(searchBuild(loop, { barRadius, solids }));
    expectWhole(loop, build, barRadius);
    expect(build.bodies.solids).toBe(solids);
    expect(lowestPoint(loop, build.bodies)).toBeGreaterThan(floor);
  },
);

test('a hinge finds its way out of the middle of an obstacle', () => {
  const { loop, size, barRadius } = setUp(1, 2);
  const solids = solidsFor(loop, { obstacles: [cubeAt(loop.joints[0].axis.point, size / 4)] });
  const stations = firstFound(searchBuild(loop, { barRadius, solids }));
  expectWhole(loop, buildAt(loop, stations, barRadius, solids), barRadius);
});

test('a bar bends round an obstacle between fixed hinges', () => {
  const { loop, barRadius } = setUp(1, 2);
  const plain = finish(searchBuild(loop, { barRadius, gap: barRadius }));
  const hinges = Object.fromEntries(
    loop.joints.map(({ id }, j) => [id, (plain.stations[j][0] + plain.stations[j][1]) / 2]),
  );
  const solids = solidsFor(loop, { obstacles: [cubeAt(middleOf(plain.bodies.bars[0]), barRadius)] });
  const build = finish(searchLoopAmong(loop, { barRadius, hinges, solids }));
  expectWhole(loop, build, barRadius);
  expect(build.bodies.bars.length).toBeGreaterThan(4);
});

test('a bracket leads from the bar of the tool link to the real surface of a disc', () => {
  const { loop, size, barRadius } = setUp(9, 3);
  const [radius, thickness] = [size / 15, size / 200];
  const solids = solidsFor(loop, { object: discMesh(radius, thickness) });
  const build = finish(searchLoopAmong(loop, { barRadius, solids }));
  expectWhole(loop, build, barRadius);
  const [bar, ...bracket] = build.bodies.bars.filter(({ link }) => link === loop.tool.link);
  expect(distanceToPolyline(bracket[0].from, [bar.from, bar.to])).toBeLessThan(1e-9);
  const [x, y, z] = movePoint(invertPose(loop.tool.pose), bracket.at(-1).to);
  expect(Math.max(Math.hypot(x, y) - radius, Math.abs(z) - thickness / 2)).toBeLessThan(1e-9);
});

test('an object on the bar needs no bracket', () => {
  const { loop: first, barRadius } = setUp(1, 2);
  const { link } = first.tool;
  const position = middleOf(finish(searchBuild(first, { barRadius })).bodies.bars[link]);
  const loop = { ...first, tool: { link, pose: { ...IDENTITY_POSE, position } } };
  const solids = solidsFor(loop, { object: boxMesh([barRadius, barRadius, barRadius]) });
  const build = finish(searchLoopAmong(loop, { barRadius, solids }));
  expectWhole(loop, build, barRadius);
  expect(build.bodies.bars).toHaveLength(4);
});

test('an object that hits an obstacle ends the search at once', () => {
  const { loop, barRadius } = setUp(1, 3);
  const obstacles = [cubeAt(advance(loop.tool.pose.position, [1, 0, 0], barRadius / 2), barRadius)];
  const solids = solidsFor(loop, { object: boxMesh([barRadius, barRadius, barRadius]), obstacles });
  expect(blockedAnyway(loop, solids).pair.map(({ index }) => solids[index].role)).toEqual([
    'object',
    'obstacle',
  ]);
  expect(blockedAnyway(loop, solids.slice(1))).toBeUndefined();
  const { done, value } = searchLoopAmong(loop, { barRadius, solids }).next();
  expect([done, value.clearance.verdict]).toEqual([true, 'collides']);
});

test('an object that passes an obstacle by less than the running gap still gets its bars', () => {
  const { loop, size, barRadius } = setUp(1, 2);
  const far = advance(loop.tool.pose.position, [0, 0, 1], 3 * size);
  const ball = { role: 'object', points: [far], radius: barRadius, link: loop.tool.link };
  const other = { ...ball, role: 'obstacle', points: [advance(far, [0, 0, 1], size)], link: loop.ground };
  const { gap } = proveClearance(loop, { bars: [], pins: [], solids: [ball, other] }).tightest;
  const solids = [ball, { ...other, radius: other.radius + gap - 0.05 * barRadius }];
  const stations = firstFound(searchBuild(loop, { barRadius, solids }));
  expect(buildAt(loop, stations, barRadius, solids).clearance.lowerBound).toBeLessThan(0.05 * barRadius);
  expect(buildAt(loop, stations, barRadius).clearance.lowerBound).toBeGreaterThan(0.1 * barRadius);
});
