import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../math/random';
import { cos, minus, over, product, sin, sqrt, square, sum } from '../../../math/terms/term';
import { CATALOGUE } from '../../catalogue/catalogue';
import { angleVariable, lengthVariable } from '../../model/variables';
import { directKinematics, inverseKinematics } from '../solve';
import { allRoots } from './all-roots';

const [x, y] = ['x', 'y'].map((name) => lengthVariable(name, name, -2, 2));
const turn = angleVariable('a', 'a');
const none = new Map();
const circle = (centre, radius) => minus(sum(square(minus('x', centre)), square('y')), square(radius));
const near = (roots, digits = 12) => roots.map((root) => root.map((value) => expect.closeTo(value, digits)));

describe('allRoots', () => {
  it('finds roots on the faces of boxes and on the ends of ranges, each once', () => {
    const cubic = product('x', minus(square('x'), 4));
    expect(allRoots([cubic, minus('y', product('k', 'x'))], [x, y], new Map([['k', 0.5]]))).toEqual({
      roots: near([
        [-2, -1],
        [0, 0],
        [2, 1],
      ]),
    });
  });

  it('finds a root on the seam of an angle once, simple or double', () => {
    expect(allRoots([sin('a')], [turn], none)).toEqual({ roots: near([[0], [Math.PI]]) });
    expect(allRoots([sum(cos('a'), 1)], [turn], none)).toEqual({ roots: near([[Math.PI]], 6) });
  });

  it('gives one root where circles touch, two where they barely cross and none where they barely miss', () => {
    const meeting = (gap) => allRoots([circle(-0.7, 1), circle(1.3 + gap, 1)], [x, y], none);
    expect(meeting(0)).toEqual({ roots: near([[0.3, 0]], 6) });
    expect(meeting(-1e-10)).toEqual({
      roots: near(
        [
          [0.3, -1e-5],
          [0.3, 1e-5],
        ],
        8,
      ),
    });
    expect(meeting(1e-10)).toEqual({ roots: [] });
  });

  it('gives one root for a fourfold one', () => {
    const flat = sum(cos(minus('x', 0.3)), product(0.5, square(minus('x', 0.3))), -1);
    expect(allRoots([flat, minus('y', 'x')], [x, y], none)).toEqual({ roots: near([[0.3, 0.3]], 2) });
  });

  it('samples a continuum, and keeps the root beside it', () => {
    const equations = [minus('x', 1.7), minus('y', 0.2)].map((line) => product(circle(0, 1), line));
    const { roots, continuum } = allRoots(equations, [x, y], none);
    expect(continuum).toBe(true);
    expect(roots.pop()).toEqual(near([[1.7, 0.2]])[0]);
    expect(roots.length).toBeGreaterThan(8);
    for (const root of roots) expect(Math.hypot(...root)).toBeCloseTo(1, 8);
  });

  it('passes over where a term has no value, and takes no pole for a root', () => {
    expect(allRoots([minus(sqrt('x'), 0.5)], [x], none)).toEqual({ roots: near([[0.25]]) });
    expect(allRoots([minus(over(1, minus('x', 0.3)), 1)], [x], none)).toEqual({
      roots: near([[1.3]]),
      undecided: expect.stringContaining('pole'),
    });
  });

  it.each(['orthoglide', 'uranesx', '3-rps'])('agrees with the closed form of %s', (id) => {
    const type = CATALOGUE.find((each) => each.id === id);
    const initial = (settings = []) => Object.fromEntries(settings.map((each) => [each.name, each.initial]));
    const options = initial(type.options);
    const robot = type.build(initial(type.dimensions(options)), options);
    const random = seededRandom(7);
    const [home] = inverseKinematics(robot, robot.home.mode ?? 0, robot.home.pose).solutions;
    const inputs = home.inputs.map((value) => value + 0.1 * robot.size * random());
    const closed = directKinematics(robot, inputs).solutions;
    const general = directKinematics({ ...robot, direct: undefined }, inputs);
    expect(general.undecided).toBeUndefined();
    expect(closed.length).toBeGreaterThan(0);
    expect(general.solutions).toHaveLength(closed.length);
    for (const { platform } of closed)
      expect(general.solutions.map((each) => each.platform.position)).toContainEqual(
        near([platform.position], 8)[0],
      );
  });
});
