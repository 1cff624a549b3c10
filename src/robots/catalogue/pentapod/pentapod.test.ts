import { describe, expect, it } from 'vitest';
import { multiplyQuaternions, rotate } from '../../../geometry/quaternion';
import { distance } from '../../../geometry/vector';
import { determinant } from '../../../math/dense/lu';
import { norm } from '../../../math/dense/matrix';
import { normal, seededRandom } from '../../../math/random';
import { conditionOf } from '../../kinematics/condition';
import { follow } from '../../kinematics/follow';
import { homeOf } from '../../kinematics/home';
import { polish } from '../../kinematics/polish';
import { assemblyOf, directKinematics } from '../../kinematics/solve';
import { randomValues, systemOf } from '../../kinematics/system';
import { roundTripFault } from '../round-trip';
import { randomRegularAssembly, sampleRobot } from '../samples';
import { architectureOf, constantsOf } from './architecture';
import { nearSingularPoint } from './distance/general';
import { limitDistances } from './distance/limits';
import { terrainOf } from './distance/terrain';
import { examplePath } from './example-path';
import { sharesOf } from './optimiser/step';
import { stepped } from './optimiser/terrain';
import { PENTAPOD } from './pentapod';
import { anchorsOf, configurationOf, placementOf, placementOfPose, pointOf } from './placement';
import { CLASSES, machineOf, randomPoint, sampleDesign } from './samples';

const machines = Object.fromEntries(CLASSES.map((name) => [name, machineOf(name)]));
const { design, architecture, terrain, robot } = machines.LO;
const home = homeOf(robot);
const path = examplePath(30).map((placement) => pointOf(design, placement));

const near = (values, wanted, digits = 5) =>
  expect(values).toEqual(wanted.map((value) => expect.closeTo(value, digits)));
const papersForm = (point) => [...placementOf(design, point).axis, ...placementOf(design, point).position];

/** The paper's (1.1), in frames at the first leg. */
function detS({ legs }, placement) {
  const [p, i] = [anchorsOf({ legs }, placement)[0], placement.axis];
  const rows = legs.slice(1).map(({ base: [x, y], offset }) => {
    const r = offset - legs[0].offset;
    return [r, x, y, 0, r * x, r * y, 0];
  });
  return determinant([[1, ...i, ...p], [0, ...p, 0, 0, 0], [0, 0, 0, 0, ...i], ...rows]);
}

describe('the robot', () => {
  it.each(CLASSES)('finds every pose of a design of class %s, in mirror pairs', (name) => {
    const { robot: each } = machines[name];
    const [random, system] = [seededRandom(3), systemOf(each, 0)];
    for (let trial = 0; trial < 6; trial++) {
      const source = randomRegularAssembly(each, random);
      const found = directKinematics(each, source.inputs);
      expect(roundTripFault(each, source, found)).toBeUndefined();
      const positions = found.solutions.map(({ platform }) => platform.position);
      const has = (point) => positions.some((position) => distance(position, point) < 1e-6);
      expect(positions.length).toBe(4);
      expect(positions.every(([x, y, z]) => has([x, y, -z]))).toBe(true);
      for (let start = 0; start < 6; start++) {
        const guess = [...randomValues(each.modes[0].pose, random), ...source.inputs];
        const root = polish(system, guess, system.unknowns.direct);
        expect(!root || has(root.values)).toBe(true);
      }
    }
  });

  it.each([
    ['LO', {}, { position: [8, 3, 0], axis: [0.6, 0, 0.8] }, /swing/],
    ['LP', { r2: 6.25, r4: 10, r5: 15 }, { position: [3, 4, 6], axis: [0.8, 0.6, 0] }, /circle/],
  ])('names the self-motion of a design of class %s', (_, changes, placement, words) => {
    const { inputs } = configurationOf(sampleDesign(changes), placement);
    const found = directKinematics(sampleRobot(PENTAPOD, changes), inputs);
    expect(found.selfMotion).toMatch(words);
    expect(found.solutions.length).toBeGreaterThan(4);
  });

  it('takes no notice of a spin, in a drag or in its margins', () => {
    const { quaternion } = home.platform;
    const turnedTo = (turn) =>
      follow(robot, home, {
        kind: 'turn',
        held: [0, 0, 0],
        quaternion: multiplyQuaternions(quaternion, turn),
      });
    near(turnedTo([0, 0, 0.6, 0.8]).configuration.pose, home.pose, 7);
    const lean = multiplyQuaternions([Math.sin(0.05), 0, 0, Math.cos(0.05)], [0, 0, 0.6, 0.8]);
    const { axis } = placementOfPose(turnedTo(lean).configuration.pose);
    near(axis, rotate(multiplyQuaternions(quaternion, lean), [0, 0, 1]));
    // A degree from the pole of the angles, B is nearly all spin.
    const [first, second] = [0, 2].map((b) => {
      const pose = [4, 5, 7, 1.553, b];
      return conditionOf(robot, assemblyOf(robot, configurationOf(design, placementOfPose(pose)))).margins
        .parallel;
    });
    expect(first).toBeGreaterThan(0.01);
    expect(second / first).toBeCloseTo(1, 0);
  });

  it.each([
    [{ r4: 0, r5: 0 }, /every pose/],
    [{ r4: 0 }, /every pose/],
    [{ y3: 0, y4: 0, y5: 0, x3: 2, r2: 1 }, /every pose/],
    [{ longest2: 3 }, /Leg 2/],
  ])('refuses %o', (changes, words) => expect(() => sampleRobot(PENTAPOD, changes)).toThrow(words));
});

describe('classes', () => {
  it('gives the constants of the example', () => {
    expect(architecture).toMatchObject({ class: 'LO', type: 3, hub: 0 });
    near(constantsOf(design, architecture.factors), [0.15, -1 / 15, -1]);
    near([design.meanOffset, design.spread ** 2 + design.meanOffset ** 2], [2.8, 21.2]);
    const [u1, u2, u3, u4, u5, u6] = [0.3, -0.7, 0.2, 4, 5, 6];
    expect(detS(design, { axis: [u1, u2, u3], position: [u4, u5, u6] })).toBeCloseTo(
      1125 * u6 * (9 * u1 * u6 - 4 * u2 * u6 - 9 * u3 * u4 + 4 * u3 * u5 + 60 * u3),
    );
  });

  it('tells the types apart in any frame and order of the legs', () => {
    const classOf = (changes) => architectureOf(sampleDesign(changes));
    expect(classOf({ x1: 4, y1: -6, r1: 2, r2: 1, r3: 1 })).toMatchObject({ class: 'LO', type: 2, hub: 1 });
    expect(classOf({ x1: 4, y1: -6, r1: 2, x2: 0, y2: -15, r2: 7, r3: 1 })).toMatchObject({
      type: 1,
      hub: 1,
    });
    expect(machines.LP.architecture.class).toBe('LP');
    near(constantsOf(machines.LP.design, machines.LP.architecture.factors), [0.5, 0.25, 1]);
    expect(classOf({ r2: 1e-6 }).class).toBe('general');
  });

  it.each(CLASSES)('has det S of a design of class %s up to a factor', (name) => {
    const [machine, random] = [machines[name], seededRandom(1)];
    const ratios = Array.from({ length: 8 }, () => {
      const point = randomPoint(machine, random);
      return detS(machine.design, placementOf(machine.design, point)) / machine.cubic(point);
    });
    for (const ratio of ratios) expect(ratio / ratios[0]).toBeCloseTo(1, 8);
  });
});

describe('distances', () => {
  it.each([
    {
      at: 0,
      pedals: [
        [4, 4.666667, 0, 0.559017, -0.769421, 1.048596],
        [6.24696, 3.668018, 6.327608, -0.209585, -0.42782, 0.060015],
        [5.711803, 3.905865, -0.727941, 0.575253, -0.776637, 0.249002],
        [7.958763, 2.907216, 0, -0.193349, -0.435036, 0],
      ],
      distances: [4.445263, 3.208033, 6.778182, 7.499015],
      shares: [0.275159, 0.381278, 0.180454, 0.163109],
      legs: [8.314688, 7.357584, 6.889657, 7.566611, 16.803161],
      unstretched: 3.725138,
    },
    {
      at: 29,
      pedals: [
        [5, 11.666667, 0, 0.707107, 0, 1.96178],
        [7.395677, 10.601921, 10.415766, -0.020332, 0.323306, 0.428936],
        [8.325973, 10.188457, -0.916099, 0.844075, -0.060875, 0.27817],
        [10.721649, 9.123711, 0, 0.116636, 0.262431, 0],
      ],
      distances: [7.541256, 3.110141, 12.417178, 12.800754],
      shares: [0.216395, 0.524699, 0.131422, 0.127484],
      legs: [15.854172, 15.045091, 12.636776, 15.662515, 15.879872],
      unstretched: 3.521712,
    },
  ])('has the pedal points of breakpoint $at', ({ at, pedals, distances, shares, legs, unstretched }) => {
    const point = path[at];
    const found = terrain.obstacle.pedals(point);
    const rooted = found.map((pedal) => papersForm(pedal.point));
    for (const [k, form] of rooted.entries()) near([...form.slice(3), ...form.slice(0, 3)], pedals[k]);
    near(
      found.map((pedal) => pedal.distance),
      distances,
    );
    near(sharesOf(found), shares);
    near([terrain.obstacle.clearance(point)], [distances[1]]);
    near([nearSingularPoint(design, architecture, point).distance], [distances[1]]);
    near(configurationOf(design, placementOf(design, point)).inputs, legs);
    near([distanceWithUnitAxis(point)], [unstretched]);
  });

  /** For each axis the example's singular positions are two planes. Ever finer grids find the best axis. */
  function distanceWithUnitAxis(point) {
    const { position, axis } = placementOf(design, point);
    function distanceAt([a, b]) {
      const i = placementOfPose([0, 0, 0, a, b]).axis;
      const p = position.map((part, k) => part + 2.8 * (axis[k] - i[k]));
      const across = [-9 * i[2], 4 * i[2], 9 * i[0] - 4 * i[1]];
      const off = (across[0] * p[0] + across[1] * p[1] + across[2] * p[2] + 60 * i[2]) / norm(across);
      return Math.hypot(design.spread * distance(i, axis), Math.min(Math.abs(off), Math.abs(p[2])));
    }
    const grid = Array.from({ length: 225 }, (_, k) => [(k % 15) - 7, Math.floor(k / 15) - 7]);
    let best = [0, 0];
    for (let width = 0.2; width > 1e-5; width /= 4)
      for (const tried of grid.map((way) => stepped(best, way, width)))
        if (distanceAt(tried) < distanceAt(best)) best = tried;
    return distanceAt(best);
  }

  it.each(CLASSES)('has no singularity in the balls of a design of class %s', (name) => {
    const [machine, random] = [machines[name], seededRandom(2)];
    for (let trial = 0; trial < 6; trial++) {
      const point = randomPoint(machine, random);
      const radius = machine.terrain.obstacle.clearance(point);
      const singular = nearSingularPoint(machine.design, machine.architecture, point);
      expect(machine.cubic(singular.point)).toBeCloseTo(0, 8);
      expect(machine.terrain.obstacle.clearance(singular.point)).toBeLessThan(1e-7);
      expect(radius).toBeLessThan(singular.distance);
      expect(radius).toBeGreaterThan(singular.distance * (name === 'general' ? 0.25 : 0.999));
      if (name !== 'general')
        for (const pedal of machine.terrain.obstacle.pedals(point))
          expect(machine.cubic(pedal.point)).toBeCloseTo(0, 10);
      for (let ray = 0; ray < 50; ray++) {
        const way = point.map(() => normal(random));
        expect(machine.cubic(stepped(point, way, radius / norm(way))) * machine.cubic(point)).toBeGreaterThan(
          0,
        );
      }
    }
  });

  it('measures the way to the limits', () => {
    const distances = limitDistances(design, path[29]);
    near([distances[0][1], distances[1][2]], [0.115765, 0.657221]);
    const [wall, ...others] = terrain.fence.near(path[29], 0.4);
    expect(others).toEqual([]);
    near([limitDistances(design, stepped(path[29], wall.inward, -wall.distance))[0][1]], [0], 10);
  });

  it('sees a limit that is broken only between two breakpoints', () => {
    const ends = [
      [4, -3, 3.6, 0, 0.5],
      [-3, 4, 3.6, 0, 0.5],
    ].map((pose) => pointOf(design, placementOfPose(pose)));
    const { fence } = terrainOf(sampleDesign({ cone2: Math.PI, shortest3: 1, shortest2: 1 }), architecture);
    expect(ends.map((end) => fence.allows(end, end))).toEqual([true, true]);
    expect(fence.allows(...ends)).toBe(false);
  });
});
