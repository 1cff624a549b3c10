/* The examples of Nurahmi et al. (2015), recomputed from the joints. */
import { describe, expect, it } from 'vitest';
import { rotationAbout } from '../../../../geometry/quaternion';
import { cross, dot, ORIGIN, subtract, unit } from '../../../../geometry/vector';
import { identity } from '../../../../math/dense/matrix';
import { assemblyOf, directKinematics } from '../../../kinematics/solve';
import { isRefusal } from '../../../model/setting';
import { sampleRobot } from '../../samples';
import { countsByMode, gap, gapOfSets } from '../comparing';
import { studyParameters } from '../legs/screws';
import { holdOf } from '../legs/wrenches';
import { RPS_CUBE } from './cube';
import { darbouxInverse } from './darboux';
import { centreOf, holding, legsAt } from './geometry';
import { farthestOrientation, placeOf } from './point-workspace';

const CUBE = { base: 2, platform: 1 };
const cube = sampleRobot(RPS_CUBE);

const study = (id, configuration, numbers) =>
  cube.studies.find((each) => each.id === id).run({ configuration, numbers });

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
    expect(
      gapOfSets(
        directKinematics(cube, inputs).solutions.map(({ platform }) => studyParameters(platform)),
        expected,
      ),
    ).toBeLessThan(1e-6);
  });

  it('lists the finite screws', () => {
    const [shown] = directKinematics(cube, [1.2, 2, 1.5]).solutions;
    const { rows } = study('screws', shown).tables[1];
    expect(
      gapOfSets(rows, [
        [0.5577231, 0.0578576, 0.6875779, 0.5566672, -0.466217, 1.0355471, -0.9680151, 0.3714087],
        [0.5525876, 0.0105867, 0.2072364, -0.0796487, -0.9750432, 1.0708945, -0.8498096, 0.2970274],
      ]),
    ).toBeLessThan(1e-6);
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
    expect(
      gap(
        [cross(twist.direction, along), cross(along, subtract(twist.point, through)), twist.pitch],
        [ORIGIN, ORIGIN, 0],
      ),
    ).toBeLessThan(1e-6);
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
    expect(
      gap(
        orientations.map((each) => placeOf(CUBE, point, each)),
        expected,
      ),
    ).toBeLessThan(1e-6);
  });

  it('reaches beyond the Steiner patches', () => {
    const [centre, direction] = [centreOf(CUBE), unit([1, 2, -3])];
    expect(dot(placeOf(CUBE, centre, farthestOrientation(CUBE, centre)(direction)), direction)).toBeCloseTo(
      1.115355072,
      8,
    );
    expect(isRefusal(study('point-workspace', undefined, { x: 0, y: 0, z: 0, dx: 0, dy: 0, dz: 0 }))).toBe(
      true,
    );
  });

  it('performs the Darboux motion, and inverts it', () => {
    const shown = assemblyOf(cube, cube.motions[0].at(1 / 6));
    expect(
      gap(
        studyParameters(shown.platform),
        [0.8660254, 0.2886751, 0.2886751, 0.2886751, 0.1443376, -0.1443376, -0.1443376, -0.1443376],
      ),
    ).toBeLessThan(1e-6);
    expect(gap(shown.inputs, [Math.sqrt(5), Math.sqrt(5), Math.sqrt(5)])).toBeLessThan(1e-6);
    const [[u, , , pitch]] = study('darboux', shown, { leg: Math.sqrt(5), x: 0, y: 0, z: 0 }).tables[0].rows;
    expect(gap([u, pitch], [Math.PI / 6, 1])).toBeLessThan(1e-6);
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
    expect(gap(lengths, [2.5, 2.5, 2.5, 2.5])).toBeLessThan(1e-6);
  });
});
