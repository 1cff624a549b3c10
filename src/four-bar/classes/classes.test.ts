import { expect, it } from 'vitest';
import { dot } from '../../geometry/vector';
import { anglesRoundTurn, toDegrees, toRadians, withinTurn } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { valuesAt } from '../position';
import { FOLDING_PLANES, lengthsAtPoint, patchOf, snappedToFoldings } from './design-space';
import { doublePointTests } from './double-points';
import { mobilityOf } from './mobility';
import { planarClass } from './planar-class';
import published from './published.fixture.json';

const degreesOf = ({ arcs }) => arcs.flatMap(({ from, to }) => [from, to].map(toDegrees));
const near = (arcs) => arcs.flat().map((degrees) => expect.closeTo(degrees, 5));
const rssrOf = ({ a1, a4, a7, a8, d1, d8, tau8Deg, alpha8 }) => ({
  form: 'rssr',
  lengths: [a1, a4, a7, a8],
  offsets: [d1, d8],
  twist: alpha8 ? 2 * Math.atan(alpha8) : toRadians(tau8Deg),
});

it('has all 27 published classes', () => {
  published.table.input.a.forEach((lengths, row) => {
    const { A1C1D1: factors, ...rest } = published.table.expected[row];
    expect(planarClass(lengths)).toMatchObject({ ...rest, factors, assemblable: true });
  });
});

it.each([published.doubleRocker, published.tripleRocker])(
  'has the limits of $input.a',
  ({ input, expected }) => {
    const mobility = mobilityOf({ form: 'planar', lengths: input.a });
    expect([mobility.input.swing, mobility.output.swing]).toEqual([expected.input, expected.output]);
    expect(degreesOf(mobility.input)).toEqual(near(expected.inputArcsDeg));
    expect(degreesOf(mobility.output)).toEqual(near(expected.outputArcsDeg));
  },
);

it('tells what does not close from what is rigid, and folds despite rounding', () => {
  expect(planarClass([10, 1, 1, 1])).toMatchObject({ assemblable: false, rigid: false });
  expect(planarClass([1, 1, 1, 3])).toMatchObject({ assemblable: true, rigid: true });
  expect(planarClass([0.1, 0.2, 0.15, 0.15]).foldings).toBe(1);
});

it('has the published mobility of an RSSR', () => {
  const [rssr, { Delta1, Omega1, Delta8, Omega8 }] = [rssrOf(published.rssr.input), published.rssr.expected];
  const [{ input, output }, mobility] = [doublePointTests(rssr), mobilityOf(rssr)];
  expect([input.atHalfTurn, input.atZero, output.atHalfTurn, output.atZero]).toEqual(
    near([Delta1, Omega1, Delta8, Omega8]),
  );
  expect([mobility.input.swing, mobility.output.swing]).toEqual(['crank', 'rocker']);
  expect(degreesOf(mobility.output)).toEqual(near(published.rssrLimits.expected.outputArcsDeg));
});

it('finds the dead zone of an RSSR that the published test calls a crank', () => {
  const rssr = rssrOf(published.deadZone.input);
  const { atZero, atHalfTurn } = doublePointTests(rssr).input;
  expect(Math.min(atZero, atHalfTurn)).toBeGreaterThan(0);
  expect(mobilityOf(rssr).input.swing).toBe('rocker');
});

it('gives ranges that hold every output that is reached, and little more', () => {
  const random = seededRandom(2);
  const four = (scale) => [0, 0, 0, 0].map(() => scale * (0.2 + random()));
  const makers = [
    () => ({ form: 'planar', lengths: four(1) }),
    () => ({ form: 'spherical', twists: four(2), radius: 1 }),
    () => ({
      form: 'rssr',
      lengths: four(1),
      offsets: [random() - 0.5, random() - 0.5],
      twist: 3 * random(),
    }),
    () => ({
      form: 'slider-crank',
      crank: random() + 0.2,
      coupler: random() + 0.2,
      offset: random() - 0.5,
      slant: random(),
    }),
  ];
  for (let trial = 0; trial < 40; trial++) {
    const fourBar = makers[trial % 4]();
    const { swing, arcs } = mobilityOf(fourBar)?.output ?? { arcs: [] };
    const outputs = anglesRoundTurn(720).flatMap((input) =>
      [1, -1].flatMap((mode) => valuesAt(fourBar, input, mode)?.[3] ?? []),
    );
    const along = (output, from) =>
      swing === 'slider' ? output - from + 1e-9 : withinTurn(output - from + 1e-9);
    const within = arcs.map(({ from, to }) =>
      outputs.map((output) => along(output, from)).filter((place) => place >= 0 && place <= to - from + 2e-9),
    );
    expect(within.flat().length).toBeGreaterThanOrEqual(outputs.length);
    arcs.forEach(({ from, to }, arc) =>
      expect(Math.max(...within[arc]) - Math.min(...within[arc])).toBeGreaterThan(0.8 * (to - from)),
    );
  }
});

it('draws each folding plane where its factor vanishes, and snaps a point on to those nearby', () => {
  FOLDING_PLANES.forEach((plane, index) => {
    for (const corner of patchOf(plane, 3)) {
      expect(plane.constant + dot(plane.normal, corner)).toBe(0);
      expect(planarClass(lengthsAtPoint(corner, 7)).factors[index]).toBe(0);
    }
  });
  const foldingsAt = (point) => planarClass(lengthsAtPoint(snappedToFoldings(point, 0.03), 80)).foldings;
  expect(
    [
      [0.4, 0.9, 1.2],
      [0.5, 0.7, 0.81],
      [0.5, 0.51, 1],
      [1.01, 1, 0.99],
    ].map(foldingsAt),
  ).toEqual([0, 1, 2, 3]);
});
