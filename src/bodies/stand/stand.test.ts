import { describe, expect, it } from 'vitest';
import { placeNearest } from '../../geometry/line';
import { IDENTITY_POSE, movePoint } from '../../geometry/pose';
import { segmentOffset } from '../../geometry/segment';
import { boxMesh } from '../../geometry/solid/mesh';
import { centroid, distance, length, ORIGIN, scale } from '../../geometry/vector';
import { loopLength } from '../../linkage/loop/loop';
import { randomLoops } from '../../linkage/loop/random-loops';
import { cycleAngles, placer } from '../../linkage/place';
import { assembleCrank } from '../../linkage/scissor/assemble';
import { mapPoints } from '../../linkage/transform';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { isFloor } from '../bodies';
import { gapAt } from '../gap-at';
import { hubsOf } from '../hubs/hubs';
import { searchLayers } from '../layers/search';
import { searchBuild } from '../search/search';
import { solidsFor } from '../surroundings/solids';
import { addStand } from './add-stand';
import { searchGrounded } from './search-grounded';
import { withStand } from './solids';

const CRANK = { drive: 'crank', gap: 0.4, millimetre: 1 };

/** The shortest loop of the seeded stream's cubic with this number, 400 mm long. */
function specimen(number) {
  const random = seededRandom(1);
  const loops = Array.from({ length: number + 1 }, () => randomLoops(random, 3)).at(-1);
  const [shortest] = loops.map(({ linkage }) => linkage).sort((a, b) => loopLength(a) - loopLength(b));
  const loop = mapPoints(shortest, (point) => scale(point, 400 / loopLength(shortest)));
  return { loop, build: finish(searchBuild(loop, { barRadius: 4 })) };
}

const easy = specimen(3);

/** What every stand must be, checked by plain means. */
function expectSound(linkage, { bodies, clearance }, gap) {
  const { stand, bars, pins, solids } = bodies;
  expect(clearance.verdict).toBe('clear');
  const closest = gapAt(linkage, bodies);
  for (const angle of cycleAngles(linkage, 12)) expect(closest(angle).gap).toBeGreaterThan(0.95 * gap);
  expect(solids.filter(isFloor)).toHaveLength(1);

  const sleeve = pins[linkage.drive];
  expect([sleeve.from, sleeve.to]).toContainEqual(stand.outlet.point);
  const { axis } = linkage.joints[linkage.drive];
  const outlet = placeNearest(axis, stand.outlet.point);
  const hubs = hubsOf(linkage, bodies, linkage.drive).sort(
    (a, b) => Math.abs(a.from - outlet) - Math.abs(b.from - outlet),
  );
  expect(hubs.map(({ link }) => link === linkage.ground)).toEqual([true, false]);

  const joined = new Set([sleeve]);
  const meet = (a, b) => length(segmentOffset(a.from, a.to, b.from, b.to)) < 1e-6 * a.radius;
  const own = [...bars, ...pins].filter(({ link }) => link === linkage.ground);
  for (const piece of joined) for (const other of own) if (meet(piece, other)) joined.add(other);
  expect(joined.size).toBe(own.length);
  const { centre, radius, thickness } = stand.foot;
  const top = [centre[0], centre[1], centre[2] + thickness];
  expect(own.some(({ to }) => Math.abs(to[2] - top[2]) < 1e-9 * radius && distance(to, top) < radius)).toBe(
    true,
  );
}

describe('addStand', () => {
  it.each(['crank', 'n20', 'nema17'])('stands a 6R loop with a %s, and leaves its bars alone', (drive) => {
    const stood = finish(addStand(easy.loop, easy.build.bodies, { ...CRANK, drive }));
    expectSound(easy.loop, stood, CRANK.gap);
    expect(stood.bodies.bars.slice(0, 6)).toEqual(easy.build.bodies.bars);
    const { bars, pins, stand } = JSON.parse(JSON.stringify(stood.bodies));
    expect(JSON.stringify(withStand(easy.loop, { bars, pins }, stand, 1))).toBe(JSON.stringify(stood.bodies));
  });

  it('keeps the centre of mass well over the foot, with a heavy motor', () => {
    const { bars, stand } = finish(
      addStand(easy.loop, easy.build.bodies, { ...CRANK, drive: 'nema17' }),
    ).bodies;
    const { centre, radius, thickness } = stand.foot;
    for (const placement of cycleAngles(easy.loop, 4).map(placer(easy.loop))) {
      const motor = stand.outlet.point.map((value, k) => value + 51 * stand.outlet.direction[k]);
      const grams = (area, height) => 1.24e-3 * Math.PI * area * height;
      const weights = [
        [280, motor],
        [grams(radius ** 2, thickness), centre],
        ...bars.map((bar) => [
          grams(bar.radius ** 2, distance(bar.from, bar.to)),
          movePoint(placement[bar.link], centroid([bar.from, bar.to])),
        ]),
      ];
      const total = weights.reduce((sum, [mass]) => sum + mass, 0);
      const [x, y, z] = [0, 1, 2].map((k) =>
        weights.reduce((sum, [mass, at]) => sum + (mass * (at[k] - centre[k])) / total, 0),
      );
      expect((radius - Math.hypot(x, y)) / z).toBeGreaterThan(Math.tan(Math.PI / 18));
    }
  });

  it('finds the same stand in metres', () => {
    const shrink = (capsule) => ({
      ...capsule,
      from: scale(capsule.from, 1e-3),
      to: scale(capsule.to, 1e-3),
      radius: capsule.radius * 1e-3,
    });
    const { bars, pins } = easy.build.bodies;
    const small = mapPoints(easy.loop, (point) => scale(point, 1e-3));
    const inMetres = finish(
      addStand(
        small,
        { bars: bars.map(shrink), pins: pins.map(shrink) },
        { drive: 'crank', gap: 4e-4, millimetre: 1e-3 },
      ),
    );
    expectSound(small, inMetres, 4e-4);
    expect(inMetres.bodies.stand.foot.radius * 1e3).toBeCloseTo(
      finish(addStand(easy.loop, easy.build.bodies, CRANK)).bodies.stand.foot.radius,
      3,
    );
  });

  it('stands on a given floor, beside an obstacle that is where the foot would be', () => {
    const floor = -300;
    const free = finish(addStand(easy.loop, easy.build.bodies, { ...CRANK, floor })).bodies.stand.foot;
    expect(free.centre[2]).toBe(floor);
    const obstacles = [{ mesh: boxMesh([60, 60, 120]), pose: { ...IDENTITY_POSE, position: free.centre } }];
    const solids = solidsFor(easy.loop, { floor, obstacles });
    const stood = finish(addStand(easy.loop, { ...easy.build.bodies, solids }, CRANK));
    expectSound(easy.loop, stood, CRANK.gap);
    expect(distance(stood.bodies.stand.foot.centre, free.centre)).toBeGreaterThan(30);
  });

  it('reaches over a pen that draws on the floor', () => {
    const compass = assembleCrank(
      { axis: { point: ORIGIN, direction: [0, 0, 1] } },
      { ...IDENTITY_POSE, position: [60, 0, 0] },
    );
    const { bodies } = finish(searchLayers(compass, { barRadius: 3 }));
    const stood = finish(addStand(compass, bodies, { drive: 'n20', gap: 0.3, millimetre: 1 }));
    expectSound(compass, stood, 0.3);
    const { centre, radius } = stood.bodies.stand.foot;
    expect(centre[2]).toBeGreaterThan(-1);
    expect(Math.abs(Math.hypot(centre[0], centre[1]) - 60)).toBeGreaterThan(radius);
  });

  it('finds none for a drive off the ground or a floor above the machine, and refuses bad requests', () => {
    const { loop, build } = easy;
    expect(finish(addStand({ ...loop, ground: 3 }, build.bodies, CRANK))).toBeUndefined();
    expect(finish(addStand(loop, build.bodies, { ...CRANK, floor: 1000 }))).toBeUndefined();
    expect(() => finish(addStand(loop, build.bodies, { ...CRANK, gap: -1 }))).toThrow(/gap/);
    expect(() => finish(addStand(loop, build.bodies, { ...CRANK, millimetre: 0 }))).toThrow(/millimetre/);
    expect(() => finish(addStand(loop, build.bodies, { ...CRANK, floor: NaN }))).toThrow(/floor/);
    expect(() => finish(addStand(loop, finish(addStand(loop, build.bodies, CRANK)).bodies, CRANK))).toThrow(
      /already/,
    );
  });
});

describe('searchGrounded', () => {
  const ground = ({ loop, build }, otherGrounds) =>
    finish(searchGrounded(loop, { barRadius: 4 }, CRANK, searchBuild, { otherGrounds, build }));

  it('finds other bodies where the shortest take no stand, and keeps the drive', () => {
    const hard = specimen(12);
    expect(finish(addStand(hard.loop, hard.build.bodies, CRANK))).toBeUndefined();
    const { linkage, build } = ground(hard, false);
    expect(linkage).toBe(hard.loop);
    expectSound(linkage, build, CRANK.gap);
  });

  it('takes another ground when allowed and needed, and keeps the tool off it', () => {
    const caged = specimen(8);
    const { linkage, build } = ground(caged, true);
    expect(linkage.ground).not.toBe(caged.loop.ground);
    expect(linkage.tool.link).not.toBe(linkage.ground);
    expectSound(linkage, build, CRANK.gap);
  });
});
