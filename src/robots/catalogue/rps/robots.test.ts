/* The worked examples of Jha (2016), Nurahmi et al. (2015) and Nayak et al. (2019), recomputed from the joints. */
import { describe, expect, it } from 'vitest';
import { toPose } from '../../../geometry/dual-quaternion';
import { IDENTITY_POSE, poseDistance } from '../../../geometry/pose';
import { rotationAbout } from '../../../geometry/quaternion';
import { add, cross, distance, dot, ORIGIN, subtract, unit } from '../../../geometry/vector';
import { solveLinear } from '../../../math/dense/lu';
import { identity, transpose } from '../../../math/dense/matrix';
import { normal, seededRandom } from '../../../math/random';
import { assemblyOf, directKinematics, inverseKinematics } from '../../kinematics/solve';
import { isRefusal } from '../../model/setting';
import { sampleRobot } from '../samples';
import { RPS_CUBE } from './cube/cube';
import { darbouxInverse } from './cube/darboux';
import { centreOf, holding, legsAt, legsOf as cubeLegs } from './cube/geometry';
import { farthestOrientation, placeOf } from './cube/point-workspace';
import { studyParameters } from './legs/screws';
import { holdOf } from './legs/wrenches';
import { ballLines } from './stack/inverse-study';
import { stackJacobian } from './stack/mobility';
import { layoutOf } from './stack/modules';
import { SERIAL_CLASSES, serialStateOf } from './stack/serial';
import { SERIAL_EXAMPLES, tilted } from './stack/serial-study';
import { RPS_STACK } from './stack/stack';
import { THREE_RPS } from './tripod/three-rps';
import { legsIn, legsOf as tripodLegs } from './tripod/tripod';

const gap = (a, b) => Math.max(...b.map((value, i) => Math.abs(value - a[i])));
const expectNear = (found, expected, tolerance = 1e-6) =>
  expect(gap(found.flat(), expected.flat())).toBeLessThan(tolerance);

function expectSet(found, expected, tolerance = 1e-6) {
  expect(found).toHaveLength(expected.length);
  for (const row of expected)
    expect(Math.min(...found.map((each) => gap(each, row)))).toBeLessThan(tolerance);
}

const countsByMode = (robot, inputs) => {
  const { solutions } = directKinematics(robot, inputs);
  return robot.modes.map((_, index) => solutions.filter(({ mode }) => mode === index).length);
};

function study(robot, id, configuration, numbers = {}) {
  const { settings = [], run } = robot.studies.find((each) => each.id === id);
  const initial = Object.fromEntries(settings.map((setting) => [setting.name, setting.initial]));
  return run({ configuration, numbers: { ...initial, ...numbers }, words: {} });
}

const fact = (report, label) => report.facts.find((each) => each.label === label).value;

/** Plain Newton's method on the three hinge angles, from many starts. It gives the nine coordinates of the balls. */
function multiStart({ hinges, balls }, lengths, random) {
  const side = distance(balls[0], balls[1]);
  const spokes = hinges.map(({ direction }) => {
    const first = unit(cross(direction, [1, 2, 3]));
    return [first, cross(direction, first)];
  });
  const swung = (i, angle) =>
    [0, 1, 2].map(
      (k) => lengths[i] * (spokes[i][0][k] * Math.cos(angle) + spokes[i][1][k] * Math.sin(angle)),
    );
  const found = [];
  for (let start = 0; start < 250; start++) {
    let angles = lengths.map(() => 2 * Math.PI * random());
    for (let step = 0; step < 14; step++) {
      const arms = angles.map((angle, i) => swung(i, angle));
      const at = arms.map((arm, i) => add(hinges[i].point, arm));
      const edges = at.map((ball, i) => subtract(ball, at[(i + 1) % 3]));
      const errors = edges.map((edge) => (dot(edge, edge) - side ** 2) / 2);
      if (Math.hypot(...errors) < 1e-12) {
        if (found.every((known) => gap(known, at.flat()) > 1e-6)) found.push(at.flat());
        break;
      }
      const rates = arms.map((arm, i) => cross(hinges[i].direction, arm));
      const rows = edges.map((edge, i) =>
        rates.map((rate, j) => dot(edge, rate) * [1, -1, 0][(j - i + 3) % 3]),
      );
      const turns = solveLinear(rows, errors) ?? errors;
      angles = angles.map((angle, i) => angle - turns[i] / Math.max(1, Math.hypot(...turns)));
    }
  }
  return found;
}

const CUBE = { base: 2, platform: 1 };
const STACK = { base: 2, coupler: 1, effector: 2 };
const [tripod, cube, stack] = [THREE_RPS, RPS_CUBE, RPS_STACK].map((type) => sampleRobot(type));

describe('three RPS legs', () => {
  it.each([
    [THREE_RPS, { g: 1, h: 1 }, [3, 3, 3]],
    [THREE_RPS, { g: 1, h: 2 }, [4, 5, 5]],
    [THREE_RPS, { g: 2, h: 1 }, [2, 2, 2]],
    [RPS_CUBE, { h0: 1, h1: 1 }, [2, 2, 1.5]],
  ])('finds what multi-start Newton finds, case %#', (type, dimensions, lengths) => {
    const robot = sampleRobot(type, dimensions);
    const [base, platform] = Object.values(dimensions);
    const legs = (type === RPS_CUBE ? cubeLegs : tripodLegs)({ base, platform });
    const expected = multiStart(legs, lengths, seededRandom(1));
    expect(expected.length).toBeGreaterThan(0);
    expectSet(
      directKinematics(robot, lengths).solutions.map((each) => robot.draw(each).grips.flat()),
      expected,
    );
  });

  it('finds poses again at half turns, on long legs and at every scale', () => {
    const random = seededRandom(2);
    for (const size of [1e-3, 1, 1e5]) {
      const robot = sampleRobot(THREE_RPS, { g: size, h: 0.7 * size });
      for (const height of [0.1, 3, 300]) {
        const [source] = inverseKinematics(robot, 0, [height * size, random() / 2, 0]).solutions;
        const again = directKinematics(robot, source.inputs).solutions;
        expect(
          Math.min(...again.map(({ platform }) => poseDistance(platform, source.platform, size))),
        ).toBeLessThan(1e-7 * size);
      }
    }
    const halfTurn = holding(CUBE, [...unit([normal(random), normal(random), normal(random)]), 0]);
    const again = directKinematics(cube, halfTurn.inputs).solutions;
    expect(again.filter(({ pose }) => gap(pose, halfTurn.pose) < 1e-9)).toHaveLength(1);
  });

  it('keeps a double root once, and a close pair apart', () => {
    const withLegs = (leg) =>
      directKinematics(cube, [leg, leg, leg]).solutions.map(({ degenerate }) => degenerate);
    expect(withLegs(Math.SQRT2)).toEqual(['double root']);
    expect(withLegs(Math.SQRT2 + 1e-9)).toEqual([undefined, undefined]);
    expect(withLegs(Math.SQRT2 - 1e-9)).toEqual([]);
  });

  it('declares self-motions, and keeps the isolated poses beside them', () => {
    const wide = sampleRobot(THREE_RPS, { g: 1, h: 2 });
    const { solutions, selfMotion } = directKinematics(wide, [4, 4, 4]);
    expect(selfMotion).toMatch(/swing/);
    expect(
      solutions.filter(({ pose, degenerate }) => !degenerate && gap(pose, [Math.sqrt(15), 0, 0]) < 1e-9),
    ).toHaveLength(1);
    expect(directKinematics(wide, [4, 4, 4.001]).selfMotion).toBeUndefined();
    const spherical = directKinematics(sampleRobot(THREE_RPS, { g: 1, h: 3 }), [
      3,
      Math.sqrt(24),
      Math.sqrt(24),
    ]);
    expect(spherical.selfMotion).toMatch(/swing/);
  });

  it('refuses hopeless proportions, and has no pose on a negative leg', () => {
    expect(THREE_RPS.build({ g: 1e4, h: 1 }, {})).toMatchObject({ outcome: 'refused', setting: 'h' });
    expect(directKinematics(tripod, [3, 3, -3]).solutions).toEqual([]);
  });
});

describe('the 3-RPS', () => {
  it.each([
    [
      0,
      [3.9, 3.24, 3.24],
      [
        [-0.760281, 0.644908, 3.011377, 0, -0.344007, 0.937348, 0.055116],
        [-0.760281, -0.644908, 3.011377, 0, -0.344007, -0.937348, 0.055116],
        [0.719494, 0, 2.998286, 0, 0.84823, 0, 0.529628],
        [0.127059, 0, 2.882078, 0, 0.356453, 0, 0.934313],
        [0.127059, 0, -2.882078, 0, -0.356453, 0, 0.934313],
        [0.719494, 0, -2.998286, 0, -0.84823, 0, 0.529628],
        [-0.760281, -0.644908, -3.011377, 0, 0.344007, 0.937348, 0.055116],
        [-0.760281, 0.644908, -3.011377, 0, 0.344007, -0.937348, 0.055116],
      ],
    ],
    [
      1,
      [3.79, 3.24, 3.24],
      [
        [-0.034637, 0, 3.422858, 0.982529, 0, -0.18611, 0],
        [-0.206771, -0.850517, 3.044621, 0.353143, -0.578152, -0.735548, 0],
        [-0.206771, 0.850517, 3.044621, 0.353143, 0.578152, -0.735548, 0],
        [-0.940515, 0, 3.00347, 0.243895, 0, 0.969802, 0],
        [-0.940515, 0, -3.00347, 0.243895, 0, -0.969802, 0],
        [-0.206771, 0.850517, -3.044621, 0.353143, -0.578152, 0.735548, 0],
        [-0.206771, -0.850517, -3.044621, 0.353143, 0.578152, 0.735548, 0],
        [-0.034637, 0, -3.422858, 0.982529, 0, 0.18611, 0],
      ],
    ],
  ])('has the poses of Table III.3 in mode %i', (mode, inputs, expected) => {
    const { solutions } = directKinematics(tripod, inputs);
    expect(solutions).toHaveLength(16);
    const rows = solutions
      .filter((each) => each.mode === mode)
      .map(
        ({
          platform: {
            position,
            quaternion: [x, y, z, w],
          },
        }) => [...position, w, x, y, z],
      );
    expectSet(rows, expected, 1e-5);
  });

  it('has the counts of its joint space', () => {
    const inputs = [
      [3, 3, 3],
      [3, 2, 2],
      [3, 4, 4.5],
      [3, 3.3, 2.6],
      [3, 1.8, 3],
      [3, 4.2, 3],
    ];
    expect(inputs.map((each) => countsByMode(tripod, each))).toEqual([
      [8, 8],
      [4, 8],
      [4, 0],
      [8, 4],
      [8, 0],
      [4, 8],
    ]);
  });

  it('shifts alike in both modes, on different legs', () => {
    const [shown] = inverseKinematics(tripod, 0, [3, 0.3, -0.4]).solutions;
    const report = study(tripod, 'parasitic', shown);
    expectNear(fact(report, 'Parasitic shift (x, y)'), [-0.07, 0.24]);
    expectNear(
      report.tables[0].configurations.map(({ inputs }) => inputs),
      [
        [3.994971, 2.485739, 3.943198],
        [3.713357, 3.112526, 2.282686],
      ],
    );
  });

  it('goes twice round the axis in one wobble', () => {
    const [from] = inverseKinematics(tripod, 1, [3, 0.6, 0]).solutions;
    const centres = [0, 0.25, 0.5].map(
      (share) => assemblyOf(tripod, tripod.motions[0].at(share, from)).platform.position,
    );
    expectNear(centres, [
      [0.36, 0, 3],
      [-0.36, 0, 3],
      [0.36, 0, 3],
    ]);
  });

  it('is at a constraint singularity upside down', () => {
    const legs = legsIn({ base: 1, platform: 1 }, { torsion: 0, height: 3, x: 0.6, y: 0.8, rest: 0 });
    expect(holdOf(legs, 1)).toMatchObject({
      singularity: 'Constraint singularity',
      ranks: { constraint: 2 },
    });
  });
});

describe('the 3-RPS Cube', () => {
  it.each([
    [
      [1.2, 2, 1.5],
      [
        [0.9613694, 0.1892636, 0.153229, -0.1283315, 0.007963, -0.3041685, 0.2509755, -0.0892684],
        [0.9620731, 0.0565324, -0.0217275, -0.2659839, 0.001444, -0.2931867, 0.2322268, -0.0760612],
      ],
    ],
    [
      [2, 2, 2],
      [
        [0.9096131, -0.2398638, -0.2398638, -0.2398638, -0.0828029, -0.1046685, -0.1046685, -0.1046685],
        [0.9096131, 0.2398638, 0.2398638, 0.2398638, 0.0828029, -0.1046685, -0.1046685, -0.1046685],
      ],
    ],
    [
      [3.05, 3.05, 3.05],
      [
        [0.0794015, -0.817864, 0.5565837, 0.1225092, 0.234914, 0.0010723, -0.1544536, 0.5566182],
        [0.0794015, -0.5565837, 0.817864, -0.1225092, -0.234914, -0.1544536, 0.0010723, 0.5566182],
        [0.0794015, -0.1225092, -0.5565837, 0.817864, -0.234914, 0.5566182, -0.1544536, 0.0010723],
        [0.0794015, 0.1225092, -0.817864, 0.5565837, 0.234914, 0.5566182, 0.0010723, -0.1544536],
        [0.0794015, 0.5565837, 0.1225092, -0.817864, 0.234914, -0.1544536, 0.5566182, 0.0010723],
        [0.0794015, 0.817864, -0.1225092, -0.5565837, -0.234914, 0.0010723, 0.5566182, -0.1544536],
        [0.6788029, -0.4239602, -0.4239602, -0.4239602, -0.4572213, -0.2440191, -0.2440191, -0.2440191],
        [0.6788029, 0.4239602, 0.4239602, 0.4239602, 0.4572213, -0.2440191, -0.2440191, -0.2440191],
      ],
    ],
  ])('has the Study parameters for legs %j', (inputs, expected) => {
    expectSet(
      directKinematics(cube, inputs).solutions.map(({ platform }) => studyParameters(platform)),
      expected,
    );
  });

  it('lists the finite screws', () => {
    const [shown] = directKinematics(cube, [1.2, 2, 1.5]).solutions;
    const { rows } = study(cube, 'screws', shown).tables[1];
    expectSet(rows, [
      [0.5577231, 0.0578576, 0.6875779, 0.5566672, -0.466217, 1.0355471, -0.9680151, 0.3714087],
      [0.5525876, 0.0105867, 0.2072364, -0.0796487, -0.9750432, 1.0708945, -0.8498096, 0.2970274],
    ]);
  });

  it('changes its count of poses at the singular lengths', () => {
    const countsBeside = (lengths, inputsAt) =>
      lengths.map((at) => [-1e-6, 1e-6].map((by) => countsByMode(cube, inputsAt(at + by))[0]));
    expect(countsBeside([0.998395022, 3.264631742, 3.290631168], (leg) => [2, 1.7, leg])).toEqual([
      [0, 2],
      [2, 4],
      [4, 0],
    ]);
    expect(
      countsBeside([1.414213562, 3.011762442, 3.117743066, 4.242640687], (leg) => [leg, leg, leg]),
    ).toEqual([
      [0, 2],
      [2, 8],
      [8, 2],
      [2, 0],
    ]);
  });

  it.each([
    [[0, 0, 0, 1], [1, 1, 1], ORIGIN],
    [
      [1, 0, 0, 0],
      [1, 3, 3],
      [-1, 1, 1],
    ],
  ])('spins freely at the vertex %j', (quaternion, along, through) => {
    const {
      ranks,
      singularity,
      loosest: [twist],
    } = holdOf(legsAt(CUBE, quaternion), 2);
    expect(ranks).toEqual({ extended: 5, actuation: 3, constraint: 3 });
    expect(singularity).toBe('Actuation singularity');
    expectNear(
      [cross(twist.direction, along), cross(along, subtract(twist.point, through)), twist.pitch],
      [ORIGIN, ORIGIN, 0],
    );
  });

  it.each([
    [
      [-1, -1, -1],
      [
        -1, -1, -1, -1, 1, 1, 1, -1, 1, 1, 1, -1, -1, -0.6, -0.6, 0.8571429, 0.4285714, -0.2857143, 1, 0, 0,
        -0.1333333, -0.3333333, -0.6666667,
      ],
    ],
    [
      [-0.6666667, -0.6666667, -0.6666667],
      [
        -0.6666667, -0.6666667, -0.6666667, -0.6666667, 0.6666667, 0.6666667, 0.6666667, -0.6666667,
        0.6666667, 0.6666667, 0.6666667, -0.6666667, -0.6666667, -0.6666667, -0.1333333, 0.8095238, 0.6666667,
        0.2380952, 0.6666667, 0.3333333, 0.3333333, -0.5111111, -0.2222222, -0.2444444,
      ],
    ],
    [
      [-1, -1, 0],
      [
        -1, -1, 0, -1, 1, 0, 1, -1, 0, 1, 1, 0, -1, -1.4, 0, 1.2857143, 1.2857143, 0, 1, 1, 0, -0.4666667, -1,
        0,
      ],
    ],
    [
      [0, 0, 0],
      [
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0.8, 0.8, 0.7142857, 1.1428571, 1.2857143, 0, 1, 1,
        -1.2666667, 0, 0.6,
      ],
    ],
  ])('carries the point %j to its landmarks', (point, expected) => {
    const orientations = [...identity(4), [2, 1, 0, 0], [0, 1, 2, 3], [0, 0, 1, 1], [4, 1, -2, 3]];
    expectNear(
      orientations.map((each) => placeOf(CUBE, point, each)),
      expected,
    );
  });

  it('reaches beyond the Steiner patches', () => {
    const [centre, direction] = [centreOf(CUBE), unit([1, 2, -3])];
    expect(dot(placeOf(CUBE, centre, farthestOrientation(CUBE, centre)(direction)), direction)).toBeCloseTo(
      1.115355072,
      8,
    );
    expect(isRefusal(study(cube, 'point-workspace', undefined, { dz: 0 }))).toBe(true);
  });

  it('performs the Darboux motion, and inverts it', () => {
    const shown = assemblyOf(cube, cube.motions[0].at(1 / 6));
    expectNear(
      studyParameters(shown.platform),
      [0.8660254, 0.2886751, 0.2886751, 0.2886751, 0.1443376, -0.1443376, -0.1443376, -0.1443376],
    );
    expectNear(shown.inputs, [Math.sqrt(5), Math.sqrt(5), Math.sqrt(5)]);
    const [[u, , , pitch]] = study(cube, 'darboux', shown, { leg: Math.sqrt(5) }).tables[0].rows;
    expectNear([u, pitch], [Math.PI / 6, 1]);
    expect([1, Math.SQRT2, 3 * Math.SQRT2, 5].map((leg) => darbouxInverse(CUBE, leg))).toEqual([
      [],
      [0],
      [Math.PI / 2],
      [],
    ]);
  });

  it('has four Darboux poses on one length when the platform is large', () => {
    const large = { base: 1, platform: 3 };
    const lengths = darbouxInverse(large, 2.5).map(
      (u) => holding(large, rotationAbout(unit([1, 1, 1]), 2 * u)).inputs[0],
    );
    expectNear(lengths, [2.5, 2.5, 2.5, 2.5]);
  });
});

describe('the 3-RPS-3-SPR', () => {
  const anywhere = stack.home.pose;

  it('has 256 real poses', () => {
    expect(countsByMode(stack, [3.3, 3.4, 3.6, 4.1, 4.3, 4.4])).toEqual([64, 64, 64, 64]);
  });

  it('holds the pose of Table 2 in eight ways, on three lines', () => {
    const effector = toPose([2.8215, -1.2912, -0.3348, 1.2434, 2.1837, 1.1542, 1.6012, -3.3256]);
    const { solutions } = inverseKinematics(stack, 0, anywhere, effector);
    expectSet(
      solutions.map(({ mode, inputs }) => [mode, ...inputs]),
      [
        [0, 1.3619088, 4.2070443, 1.5983198, 1.6350657, 3.7216708, 3.0089765],
        [0, 3.3061824, 4.4171107, 3.3474555, 1.3121402, 3.7044943, 0.724916],
        [3, 3.913778, 4.0352499, 1.6415092, 1.7347054, 3.4221495, 2.9057493],
        [3, 4.6979137, 4.1856568, 2.2298788, 2.4018537, 3.489327, 1.9698831],
        [2, 1.7357183, 4.2711817, 2.0330007, 1.3687041, 3.8118912, 2.2374681],
        [2, 4.1598181, 4.04038, 3.7327242, 1.9344435, 3.4003159, 0.449739],
        [1, 1.3405683, 4.0766908, 1.5710028, 1.651865, 3.5181001, 3.0826997],
        [1, 4.8198295, 4.3947268, 3.7611569, 2.5117537, 3.6826835, 0.4390309],
      ],
    );
    const lines = ballLines(STACK, effector);
    for (const solution of solutions) {
      const offLine = layoutOf(STACK, solution).lower.balls.map((ball, i) =>
        cross(subtract(ball, lines[i].point), lines[i].direction),
      );
      expectNear(offLine, [ORIGIN, ORIGIN, ORIGIN]);
      expect(poseDistance(solution.platform, effector, 2)).toBeLessThan(1e-9);
    }
    const first = [1.361908843, 4.207044323, 1.598319804, 1.635065721, 3.721670849, 3.008976517];
    expect(countsByMode(stack, first)).toEqual([16, 16, 0, 0]);
    expect(
      directKinematics(stack, first).solutions.filter(
        ({ platform }) => poseDistance(platform, effector, 2) < 1e-6,
      ),
    ).toHaveLength(1);
  });

  it('finds again the coupler that a typed pose came from, in every pair of modes', () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 12; trial++) {
      const source = tilted(
        STACK,
        trial % 4,
        [normal(random), normal(random)],
        [normal(random), normal(random)],
      );
      const { solutions } = inverseKinematics(stack, 0, anywhere, layoutOf(STACK, source).effector);
      expect(solutions.filter(({ inputs }) => gap(inputs, source.inputs) < 1e-7)).toHaveLength(1);
    }
  });

  it('has a continuum for a level effector on the axis, and nothing beside it', () => {
    const level = (position) => inverseKinematics(stack, 0, anywhere, { ...IDENTITY_POSE, position });
    const { solutions, selfMotion } = level([0, 0, 4]);
    expect(selfMotion).toMatch(/level/);
    expectNear(
      solutions.map(({ platform }) => platform.position),
      solutions.map(() => [0, 0, 4]),
    );
    expect(level([0.5, 0, 4])).toEqual({ solutions: [] });
  });

  it('has the pose, legs and Jacobian of the worked configuration', () => {
    const configuration = tilted(STACK, 0, [0.3, -0.2], [-0.1, 0.5]);
    expectNear(
      studyParameters(assemblyOf(stack, configuration).platform),
      [0.9470087, 0.1676122, 0.2514182, 0.1089479, 0.2137028, -0.0583964, -0.0625726, -1.6233319],
    );
    expectNear(configuration.inputs, [2.56808, 2.4824796, 1.913765, 1.7373703, 1.966457, 2.3384871]);
    expectNear(stackJacobian(layoutOf(STACK, configuration), 2), [
      [1.9033484, 2.4980258, -5.6743188, -0.1118642, 0.5033266, -0.465377],
      [-1.6527997, -0.8871417, 3.272234, 1.2170848, -0.2871336, -0.2735048],
      [-0.1151702, 0.2334627, -0.1531936, 0.6197288, -0.1938994, -0.0902147],
      [-1.6860892, -0.3601267, 2.6346929, 1.877095, -0.1526455, -0.1309019],
      [-1.4456022, -1.8928675, 4.3039982, 0.8936147, -0.7468248, 0.0484945],
      [0.3553795, -0.6475558, 1.7825796, -1.7105572, 0.7867698, 0.9298891],
    ]);
    expect(serialStateOf(layoutOf(STACK, configuration), 2)).toMatchObject({
      mobility: 6,
      facesRank: 4,
      common: [],
    });
  });

  it('names the module that is singular', () => {
    const upsideDown = {
      mode: 0,
      pose: [2, 0.1, 0.2, 1.5, 0.6, 0.8],
      passive: [Math.sqrt(0.95), 0],
      inputs: [],
    };
    const report = study(stack, 'mobility', upsideDown);
    expect(['Lower', 'Upper'].map((name) => fact(report, `${name} module: singularity`))).toEqual([
      'None',
      'Constraint singularity',
    ]);
  });

  it.each([
    ['hinges1', 5, 3, [1.1827534, 0, 2.806498]],
    ['hinges3', 5, 3, [0.7475515, 1.2947972, 2.6399714]],
    ['hinges2', 5, 3, [0.7475515, -1.2947972, 2.6399714]],
    ['allHinges', 3, 1, [0, 0, 3.5]],
    ['point', 5, 3, [0.9003789, -0.6172052, 3.0124973]],
    ['idealPoint', 5, 3, [0.4631069, -0.6041594, 3.4142792]],
    ['line', 5, 3, [-0.8988034, -1.6847863, 1.1222222]],
    ['idealLine', 5, 3, [0.158322, -0.3755707, 0.5]],
    ['edge', 5, 3, [0.6457265, 0.7803387, 0.5414443]],
  ])('has the serial singularity %s', (kind, mobility, facesRank, position) => {
    const { f, c } = SERIAL_EXAMPLES.find((each) => each.kind === kind);
    const layout = layoutOf(STACK, tilted(STACK, 0, f, c));
    const state = serialStateOf(layout, 2);
    expectNear(layout.effector.position, position);
    expect(state).toMatchObject({ kind, mobility, facesRank });
    expect(state.common).toHaveLength(6 - mobility);
    // No motion of the legs does work against a common wrench.
    for (const { point, direction, pitch } of state.common)
      for (const twist of transpose(stackJacobian(layout, 2))) {
        const [spin, velocity] = [twist.slice(0, 3), twist.slice(3)];
        const atPoint = add(velocity, cross(spin, subtract(point, layout.effector.position)));
        expect(
          pitch === undefined ? dot(spin, direction) : dot(atPoint, direction) + pitch * dot(spin, direction),
        ).toBeCloseTo(0, 5);
      }
  });

  it.each([1, 2, 3])('offers each class to click in mode %i too', (mode) => {
    const { configurations } = study(stack, 'serial', tilted(STACK, mode, [0.1, 0.2], [0.3, 0.1])).tables[0];
    const classes = configurations.map(
      (each) => SERIAL_CLASSES[serialStateOf(layoutOf(STACK, each), 2).kind],
    );
    expect(classes).toEqual(Object.values(SERIAL_CLASSES));
  });
});
