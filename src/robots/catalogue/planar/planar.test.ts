import { describe, expect, test } from 'vitest';
import { apart, intoWorld, towards } from '../../../four-bar/dyads/plane';
import { signedAngle, toDegrees, toRadians } from '../../../math/angle';
import { multiplyPolynomials } from '../../../math/polynomial';
import { seededRandom } from '../../../math/random';
import { conditionOf, leastMargin, SINGULAR } from '../../kinematics/condition';
import { directKinematics, inverseKinematics } from '../../kinematics/solve';
import { isRefusal } from '../../model/setting';
import { sampleRobot } from '../samples';
import { planarPoseOf } from './legs/assemble';
import { LEG_TYPES } from './legs/leg';
import { holdOf, platformOfLegs } from './locked-legs';
import { aspectOf, characteristicOffsets, criticalOffset, cuspAngles, glideOf } from './mirrored/glide';
import { labelOf, poseOfGlide } from './mirrored/glide';
import { MIRRORED_RPR } from './mirrored/mirrored';
import { platformClass } from './platform/classes';
import { imageOf, quadricOf } from './platform/image-space';
import { PLANAR_PLATFORM } from './platform/platform';
import { univariateOf } from './platform/univariate';
import { posesUnder } from './solver/poses';
import { conditioningOf, encoderOffsets, navaroTriangles, stanceAt } from './three-rrr/actuation';
import { NAVARO } from './three-rrr/navaro';
import { SYMMETRIC_RRR } from './three-rrr/symmetric';

const near = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));
const rr = (F, M, r) => ({ type: 'RR', F, M, r }) as const;
const pr = (F, M, angleDeg) => ({ type: 'PR', F, M, angleDeg }) as const;
const rp = (F, M, angleDeg) => ({ type: 'RP', F, M, angleDeg }) as const;
const pp = (phiDeg) => ({ type: 'PP', phiDeg }) as const;

function locked(legs) {
  const { options, dimensions, inputs } = platformOfLegs(legs);
  const robot = sampleRobot(PLANAR_PLATFORM, dimensions, options);
  return { robot, ...directKinematics(robot, inputs) };
}

const gapOf = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], signedAngle(a[2] - b[2]));

/** `expected` has x, y and degrees in each row, in any order. */
function expectPoses(solutions, expected, tolerance = 1e-6) {
  expect(solutions).toHaveLength(expected.length);
  for (const [x, y, degrees] of expected)
    expect(Math.min(...solutions.map(({ pose }) => gapOf(pose, [x, y, toRadians(degrees)])))).toBeLessThan(
      tolerance,
    );
}

function report(robot, id, configuration) {
  const study = robot.studies.find((each) => each.id === id);
  const numbers = Object.fromEntries((study.settings ?? []).map(({ name, initial }) => [name, initial]));
  return study.run({ configuration, numbers, words: {} });
}

const fact = ({ facts }, label) => facts.find((each) => each.label === label).value;
const homeOf = (robot) => inverseKinematics(robot, 0, robot.home.pose).solutions[0];

describe('the platforms of Hayes, Zsombor-Murray and Chen', () => {
  const threeRr = [rr([0, 0], [0, 0], 1), rr([3, 0], [2, 0], 2), rr([1, 3], [1, 2], 2)];
  const mixed = [rr([0, 0], [0, 0], 2.5), pr([6, 0], [2, 0], 135), rp([3, 6], [1, 2], 45)];
  const onePp = [rr([0, 0], [0, 0], 2), pr([5, 0], [2, 0], 135), pp(10)];
  const scaledLike = (polynomial, printed) => polynomial.map((value) => (value * printed[0]) / polynomial[0]);

  test('number 1,653, of which 513 have a PP leg', () => {
    const classes = LEG_TYPES.flatMap((a, i) =>
      LEG_TYPES.slice(i).flatMap((b, j) =>
        LEG_TYPES.slice(i + j).flatMap((c) => platformClass([a, b, c])?.name ?? []),
      ),
    );
    expect(classes).toHaveLength(1653);
    expect(classes.filter((name) => name.startsWith('V'))).toHaveLength(513);
    expect(classes.filter((name) => name === 'VII')).toHaveLength(234);
  });

  test('three RR legs give the printed poses and sextic', () => {
    expectPoses(locked(threeRr).solutions, [
      [-0.06901657625, 0.9976155132, -54.22554267],
      [-0.6290855603, -0.7773360649, -9.807917975],
      [-0.8915621668, -0.4528983359, 18.27187166],
      [0.9829059188, -0.1841085408, 64.79285406],
    ]);
    const printed = [1, 4, -65, 200, -1097, -1244, 4249];
    expect(scaledLike(univariateOf(threeRr.map(holdOf)), printed)).toEqual(near(printed));
  });

  test('mixed legs give the printed poses, and none at the root -1', () => {
    const { robot, solutions } = locked(mixed);
    expectPoses(solutions, [
      [1.583705005, 1.934393563, 16.34041301],
      [2.299305509, 0.9814245642, 29.03025301],
    ]);
    const sextic = multiplyPolynomials([5, -53, 120, 56, -77, 45], [1, 1]);
    expect(scaledLike(univariateOf(mixed.map(holdOf)), sextic)).toEqual(near(sextic));
    const inverse = inverseKinematics(robot, 0, [
      2.299305509,
      0.9814245642,
      toRadians(29.03025301),
    ]).solutions;
    expect(inverse).toHaveLength(4);
    for (const { inputs } of inverse)
      expect([inputs[0], ...inputs.slice(1).map((angle) => (toDegrees(angle) + 360) % 180)]).toEqual(
        near([2.5, 135, 45]),
      );
  });

  test('a PP leg gives the printed poses and image points', () => {
    const { robot, solutions } = locked(onePp);
    expectPoses(solutions, [
      [0.8940404268, 1.789047712, 10],
      [1.789047712, 0.8940404268, 10],
    ]);
    const { marks, tables } = report(robot, 'image-space', solutions[0]);
    const points = tables[0].rows.map((row) => row.slice(0, 3).map((value) => value / row[3]));
    expect(points).toContainEqual(near([-0.8554146549, 0.52528091, 0.08748866353]));
    expect(points).toContainEqual(near([-0.3687595168, 0.933633057, 0.08748866353]));
    expect(marks.filter(({ vertices }) => vertices?.every(Number.isFinite))).toHaveLength(3);
  });

  test('the image of each pose lies on the quadric of each leg', () => {
    for (const holds of [threeRr, mixed].map((legs) => legs.map(holdOf)))
      for (const point of posesUnder(holds).poses.map(imageOf))
        for (const quadric of holds.map(quadricOf))
          expect(
            quadric.reduce((sum, [factor, i, j]) => sum + factor * point[i - 1] * point[j - 1], 0),
          ).toBeCloseTo(0, 9);
  });

  test.each(LEG_TYPES)(
    '$name starts regular, is found again, and is drawn as its chain',
    ({ name, chain, driven }) => {
      const robot = sampleRobot(PLANAR_PLATFORM, {}, { leg1: name, leg2: 'R[P]R', leg3: '[R]RR' });
      expect(homeOf(robot).beyond).toEqual([]);
      expect(leastMargin(conditionOf(robot, homeOf(robot)).margins)).toBeGreaterThan(5 * SINGULAR);
      const pose = [4, -6, -0.1];
      const { solutions } = inverseKinematics(robot, 0, pose);
      expect(solutions).toHaveLength(2 ** robot.modes[0].elbows.length);
      for (const solution of solutions) {
        const again = directKinematics(robot, solution.inputs).solutions.find(
          (each) => gapOf(each.pose, pose) < 1e-7,
        );
        expect(again?.workingMode).toBe(solution.workingMode);
        const parts = robot.draw(solution).parts.filter(({ of }) => of === 0);
        const joints = parts.filter(({ shape }) => shape !== 'bar');
        expect(joints.map(({ shape }) => (shape === 'revolute' ? 'R' : 'P')).join('')).toBe(chain);
        expect(joints.findIndex((joint) => 'state' in joint && joint.state === 'driven')).toBe(driven);
        // Links keep their lengths, and carriages stay on their rails.
        for (const part of parts) {
          const flat = (a, b) => apart([a[0], a[1]], [b[0], b[1]]);
          if (part.shape === 'bar')
            expect(near([0, 100, 110, 140, 160])).toContainEqual(flat(part.through[0], part.through[1]));
          if (part.shape === 'slider')
            expect(flat(part.from, part.at) + flat(part.at, part.to)).toBeCloseTo(
              flat(part.from, part.to),
              8,
            );
        }
      }
    },
  );

  test('parallel rails are refused', () => {
    expect(() => sampleRobot(PLANAR_PLATFORM, { crossing2: Math.PI }, { leg2: '[P]PR' })).toThrow(
      /rails of leg 2/,
    );
  });
});

describe('the direct solver', () => {
  const triangle = [
    [0, 0],
    [4, 0],
    [1, 3],
  ];

  test.each([1e-3, 1, 1e5])('keeps a half turn, and both poses of one angle, at size %d', (size) => {
    const at = (x, y) => [size * x, size * y];
    const legs = [-1, 0, 2].map((x) => rr(at(x, 0), at(x / 2, 0), size * Math.hypot(1 - 1.5 * x, 2)));
    const turned = locked(legs).solutions.filter(({ pose }) => Math.cos(pose[2]) < -1 + 1e-12);
    expect(turned.map(({ pose }) => [pose[0] / size, pose[1] / size])).toEqual([
      near([1, 2], 9),
      near([1, -2], 9),
    ]);
  });

  test('finds all that a fine scan of the angle finds', () => {
    const random = seededRandom(7);
    const point = () => [4 * random() - 2, 4 * random() - 2] as const;
    let crossings = 0;
    for (let trial = 0; trial < 20; trial++) {
      const [first, second, third] = [0, 1, 2].map(() => rr(point(), point(), 1 + 2 * random()));
      const angles = posesUnder([first, second, third].map(holdOf)).poses.map(({ angle }) => angle);
      /** By how much the third leg misses, on one branch of the four-bar that the others form. */
      function miss(angle, side) {
        const [a, b, c] = [first, second, third].map(({ F, M }) =>
          intoWorld({ position: F, angle: angle + Math.PI }, M),
        );
        const opening = Math.acos(
          (apart(a, b) ** 2 + first.r ** 2 - second.r ** 2) / (2 * apart(a, b) * first.r),
        );
        const [x, y] = towards(Math.atan2(b[1] - a[1], b[0] - a[0]) + side * opening);
        return apart([a[0] + first.r * x, a[1] + first.r * y], c) - third.r;
      }
      for (let angle = -Math.PI; angle < Math.PI; angle += 0.02)
        if ([1, -1].some((side) => miss(angle, side) * miss(angle + 0.02, side) < 0)) {
          crossings++;
          expect(angles.some((found) => Math.abs(signedAngle(found - angle - 0.01)) <= 0.01)).toBe(true);
        }
    }
    expect(crossings).toBeGreaterThan(20);
  });

  test.each([
    ['congruent triangles', triangle.map((corner) => rr(corner, corner, 2)), /round a circle/],
    ['parallel rails', triangle.map((corner) => pr(corner, corner, 30)), /along a line/],
    ['two equal legs', [rr([0, 0], [0, 0], 2), rr([0, 0], [0, 0], 2), rr([3, 0], [1, 0], 0.01)], /turn/],
    ['a trammel', [pr([0, 0], [1, 0], 0), pr([0, 0], [-1, 0], 90), rr([0, 0], [0, 0], 1)], /turn/],
    ['two PP legs', [pp(20), pp(380), rr([0, 0], [1, 0], 1)], /round a circle/],
    ['three PP legs', [pp(180), pp(-180), pp(180)], /anywhere/],
  ])('names the self-motion of %s', (_, legs, words) => {
    const { solutions, selfMotion } = locked(legs);
    expect(selfMotion).toMatch(words);
    expect(solutions.filter(({ degenerate }) => degenerate === 'self-motion').length).toBeGreaterThan(1);
  });

  test.each([
    [
      'a leg of no length',
      [rr([0, 0], [0, 0], 0), rr([3, 0], [0, 4], 1), pr([0, 0], [1, 0], 90)],
      [[0, 0, -90]],
    ],
    ['stretched legs', [rr([0, 0], [0, 0], 1), rr([4, 0], [2, 0], 1), rr([2, 3], [1, 1], 2)], [[1, 0, 0]]],
    ['PP legs that disagree', [pp(0), pp(1), rr([0, 0], [0, 0], 1)], []],
    [
      'lines that meet only at infinity',
      [pr([0, 0], [0, 0], 0), pr([0, 5], [1, 0], 0), rp([2, 2], [0, 1], 0)],
      [],
    ],
  ])('counts the poses of %s', (_, legs, poses) => {
    const { solutions, selfMotion } = locked(legs);
    expectPoses(solutions, poses, 1e-9);
    expect(selfMotion).toBeUndefined();
  });
});

describe('the 3-RRR of Chablat and Wenger', () => {
  const robot = sampleRobot(SYMMETRIC_RRR);

  test('has the four printed postures', () => {
    const { solutions } = directKinematics(robot, [5.86261, 1.27747, 5.213885]);
    const postures = [
      [1.102292, 1.9563002, 57.502895, 309.1008501, 34.1226961, 34.0114415, -31.8406213],
      [0.7056442, 2.7511963, 46.850302, -207.5155795, 35.9439967, 34.1648758, -26.5247243],
      [4.6386803, -5.4135681, 32.3578322, -1742.2420594, 0.3708266, -5.9561096, -21.9507316],
      [-0.3577849, 2.7202007, 26.5178465, 522.7502094, 33.0247323, 35.9979067, -21.7205455],
    ];
    expectPoses(solutions, postures);
    for (const solution of solutions) {
      const [matrices, [x, y, angle]] = [report(robot, 'matrices', solution), solution.pose];
      const diagonal = fact(matrices, 'Diagonal of B');
      expect(postures).toContainEqual(
        near([x, y, toDegrees(angle), fact(matrices, 'det A'), ...diagonal], 3),
      );
      expect(solution.workingMode).toBe(diagonal.map((entry) => (entry > 0 ? '+' : '-')).join(''));
    }
  });

  test('holds the first in eight working modes', () => {
    const { rows } = report(robot, 'working-modes', { pose: [1.102292, 1.9563002, toRadians(57.502895)] })
      .tables[0];
    const dets = [1729.9746, 309.1009, 461.9842, 363.7154, 1119.8876, 1132.894, 265.7963, 1873.2586];
    const cranks = { '+': [5.86261, 1.27747, 3.1576315], '-': [0.825854, 2.5143385, 5.213885] };
    expect(rows.map((row) => row[4])).toEqual(near(dets, 2));
    for (const [mode, ...inputs] of rows)
      expect(inputs.slice(0, 3)).toEqual(near([0, 1, 2].map((leg) => signedAngle(cranks[mode[leg]][leg]))));
  });

  test('has distal links that meet in a point where det A is zero', () => {
    // Centred, with each distal link on a radius: the knee is 5 + 6 from the centre.
    const angle = Math.acos((10 ** 2 + 11 ** 2 - 6 ** 2) / (2 * 10 * 11));
    const reports = inverseKinematics(robot, 0, [0, 0, angle]).solutions.map((each) =>
      report(robot, 'matrices', each),
    );
    const singular = reports.find((each) => Math.abs(fact(each, 'det A')) < 1e-9);
    expect(fact(singular, 'Middle of the distal lines’ crossings')).toEqual(near([0, 0], 9));
    expect(fact(singular, 'Singularity')).toBe('parallel');
  });

  test('is refused when its legs cannot reach', () => {
    expect(isRefusal(SYMMETRIC_RRR.build({ baseRadius: 10, platformRadius: 1, l: 4, m: 4 }, {}))).toBe(true);
  });
});

describe('the mirrored 3-RPR of Coste, Wenger and Chablat', () => {
  const [robot, triangle] = [sampleRobot(MIRRORED_RPR), { b: 1, d: 0, h: 1 }];
  function legsAt(glide) {
    const { position, angle } = poseOfGlide(glide);
    return inverseKinematics(robot, 0, [...position, angle]).solutions[0];
  }

  test('reaches the printed goal, outside the deltoid', () => {
    const goal = legsAt({ psi: Math.PI / 4, r: 1.1, g: 0.4 });
    expect(goal.inputs).toEqual(near([2.34094, 1.1213654, 1.1213654]));
    const glide = report(robot, 'glide', goal);
    expect(fact(glide, 'δ₂, δ₃')).toEqual(near([-1.0556349, -1.0556349]));
    expect([fact(glide, 'Aspect'), fact(glide, 'Label')]).toEqual([1, 0]);
    expectPoses(directKinematics(robot, goal.inputs).solutions, [
      [0.9899495, 2.1213203, -90],
      [2.1213203, 0.9899495, -90],
    ]);
  });

  test('has three labelled assemblies in each aspect inside it', () => {
    const legs = [2, 3, 3].map(Math.sqrt);
    const found = directKinematics(robot, legs).solutions.map(({ pose }) => {
      const glide = glideOf(planarPoseOf(pose));
      return [
        pose[0],
        pose[1],
        toDegrees(pose[2]),
        aspectOf(triangle, glide),
        labelOf(triangle, legs, glide.psi),
      ];
    });
    expect(found).toHaveLength(6);
    for (const row of [
      [-0.7182458, 1.2182458, -90, -1, 3],
      [1.2182458, -0.7182458, -90, 1, 3],
      [-1.3660254, 0.3660254, 30, 1, 1],
      [1, 1, 30, -1, 1],
      [0.3660254, -1.3660254, 150, -1, 2],
      [1, 1, 150, 1, 2],
    ])
      expect(found).toContainEqual(near(row));
  });

  test('has the printed curves, and a multiple root at each cusp', () => {
    const angles = [-60, -30, 0, 30, 60].map(toRadians);
    expect(angles.map((psi) => criticalOffset(triangle, psi))).toEqual(
      near([0.1584936, -0.1584936, 0, 0.5915064, 0.5915064]),
    );
    expect(characteristicOffsets(triangle, angles[0])).toEqual(near([-0.4450597, 0.262047]));
    expect(cuspAngles(triangle).map(toDegrees)).toEqual(near([-75, -15, 45]));
    for (const psi of cuspAngles(triangle)) {
      const { solutions } = directKinematics(
        robot,
        legsAt({ psi, r: criticalOffset(triangle, psi), g: 0.5 }).inputs,
      );
      expect(solutions.map(({ degenerate }) => degenerate)).toEqual(['double root', 'double root']);
    }
  });

  test.each([
    ['equal legs, whose cubic drops a degree', { psi: Math.PI / 2, r: 0.3, g: 0.7 }],
    ['no slide', { psi: 0.3, r: 1.2, g: 0 }],
    ['a half turn', { psi: 0, r: 0.8, g: -0.6 }],
  ])('agrees with the general planar solver for %s', (_, glide) => {
    const { inputs, pose } = legsAt(glide);
    const { solutions } = directKinematics(robot, inputs);
    const general = locked([
      rr([0, 0], [0, 0], inputs[0]),
      rr([1, 0], [1, 0], inputs[1]),
      rr([0, 1], [0, -1], inputs[2]),
    ]);
    expectPoses(
      solutions,
      general.solutions.map(({ pose: [x, y, angle] }) => [x, y, toDegrees(angle)]),
    );
    expect(solutions.some((each) => gapOf(each.pose, pose) < 1e-7)).toBe(true);
  });
});

describe('the NaVARo', () => {
  const triangles = navaroTriangles({ baseSide: 0.7, platformSide: 0.35, link: 0.21 });
  const robot = sampleRobot(NAVARO);
  const usable = ({ solutions }) => solutions.filter(({ workingMode }) => workingMode === '+++');

  test('has the two printed assemblies at home', () => {
    const cranks = [-0.585685543, -2.680080646, 1.508709559];
    expect(homeOf(robot).inputs).toEqual(near(cranks));
    expectPoses(usable(directKinematics(robot, cranks)), [
      [0, 0, toDegrees(0.041439)],
      [0, 0, 60],
    ]);
    const { rows } = report(robot, 'home', homeOf(robot)).tables[0];
    expect(rows.map((row) => row.slice(2, 4))).toEqual([
      near([0.0414, 1.0058], 3),
      near([1.0472, 1.9702], 3),
    ]);
  });

  test('is a 3-RPR with every knee driven', () => {
    const knees = [0.3, 0.33, 0.28].map((span) => 2 * Math.asin(span / 0.42));
    expectPoses(
      usable(directKinematics(sampleRobot(NAVARO, {}, { actuation: 'ddd' }), knees)),
      [
        [0.022847, -0.01846, toDegrees(-0.810186)],
        [-0.003477, -0.029166, toDegrees(0.810186)],
      ],
      1e-5,
    );
  });

  test('rates its eight actuation modes', () => {
    const modes = ['ttt', 'ttd', 'tdt', 'tdd', 'dtt', 'dtd', 'ddt', 'ddd'];
    const rated = (pose) =>
      modes.map((mode) => conditioningOf(stanceAt(triangles, planarPoseOf(pose))!, mode));
    expect(rated([0, 0, Math.PI / 3])).toEqual(
      near([0.988116, 0.784808, 0.784808, 0.747251, 0.784808, 0.747251, 0.747251, 0.948683]),
    );
    expect(rated([0.03, -0.02, 0.3])).toEqual(
      near([0.851345, 0.096353, 0.100384, 0.363091, 0.212106, 0.060546, 0.055284, 0.945366]),
    );
    expect(fact(report(robot, 'actuation', { pose: [0.03, -0.02, 0.3] }), 'Usable modes')).toBe(
      'ttt, tdt, dtt, tdd, ddd',
    );
  });

  test('keeps its pose when the encoders take their offsets at a switch', () => {
    const offsets = encoderOffsets(stanceAt(triangles, planarPoseOf(robot.home.pose))!, 'ttt', 'tdd');
    const switched = homeOf(sampleRobot(NAVARO, {}, { actuation: 'tdd' }));
    expect(homeOf(robot).inputs.map((input, leg) => input + offsets[leg])).toEqual(near(switched.inputs, 9));
  });
});
