import { movePoint } from '../../../../geometry/pose';
import { centroid } from '../../../../geometry/vector';
import type { TermQuaternion } from '../../../../math/terms/space';
import { minus, product, sqrt, square, sum, type Term } from '../../../../math/terms/term';
import type { Figure, Part } from '../../../model/figure';
import type { Configuration, Robot, RobotType } from '../../../model/robot';
import { lengthSetting } from '../../../model/setting';
import { lengthVariable } from '../../../model/variables';
import { freePart, passivePart, remainingPart, unitConstraint } from '../legs/chart';
import { forceLinesStudy } from '../legs/force-lines';
import { assemble, ballParts, legParts, LEGS, refuseProportions, strutLimits } from '../legs/legs';
import { screwsStudy } from '../legs/screws';
import { darbouxMotion, darbouxOrientation, darbouxStudy } from './darboux';
import { factorsStudy } from './factors-study';
import {
  centreOf,
  configurationOf,
  type Cube,
  legsAt,
  legsOf,
  onDiagonal,
  orientationIn,
  poseAt,
} from './geometry';
import { pointWorkspaceStudy } from './point-workspace';

const FREE = ['x1', 'x2', 'x3'] as const;

const othersOf = (i: number): number[] => [(i + 1) % 3, (i + 2) % 3];

/** An entry of the rotation matrix. */
function entry(quaternion: TermQuaternion, row: number, column: number): Term {
  if (row === column) return minus(1, product(2, sum(...othersOf(row).map((i) => square(quaternion[i])))));
  const symmetric = product(quaternion[row], quaternion[column]);
  const skew = product(quaternion[3 - row - column], quaternion[3]);
  return product(2, column === (row + 1) % 3 ? minus(symmetric, skew) : sum(symmetric, skew));
}

/** Coordinate j of ball i is h1 (Rji − Rjj), and that of its hinge −h0. */
const squaredLegs = ({ base, platform }: Cube, quaternion: TermQuaternion): Term[] =>
  LEGS.map((i) =>
    sum(
      ...othersOf(i).map((j) =>
        square(sum(base, product(platform, minus(entry(quaternion, j, i), entry(quaternion, j, j))))),
      ),
    ),
  );

function draw(cube: Cube, configuration: Configuration): Figure {
  const pose = poseAt(cube, orientationIn(configuration));
  const legs = legsAt(cube, pose.quaternion);
  const [corner, apex] = [onDiagonal(-cube.base), movePoint(pose, onDiagonal(-cube.platform))];
  const [first, second] = legs.hinges;
  return {
    parts: [
      { of: 'base', shape: 'plate', corners: [corner, first.point, [0, 0, -cube.base], second.point] },
      ...legs.hinges.map(({ point }): Part => ({ of: 'base', shape: 'bar', through: [corner, point] })),
      ...legParts(legs),
      ...ballParts(legs.balls),
      { of: 'platform', shape: 'plate', corners: legs.balls },
      ...legs.balls.map((ball): Part => ({ of: 'platform', shape: 'bar', through: [apex, ball] })),
    ],
    // The balls crowd round the handle.
    grips: legs.balls.map((ball, i) => centroid([ball, legs.hinges[i].point])),
    handle: movePoint(pose, centreOf(cube)),
  };
}

function cubeRobot(cube: Cube): Robot {
  const size = Math.max(cube.base, cube.platform);
  // Neither coordinate of a ball exceeds √2 h1.
  const longest = Math.SQRT2 * cube.base + 2 * cube.platform;
  const inputs = LEGS.map((i) => lengthVariable(`r${i + 1}`, `Leg ${i + 1}`, 0, longest));
  const quaternion: TermQuaternion = [...FREE, 'x0'];
  const shift = (i: number): Term =>
    product(cube.platform, sum(...othersOf(i).map((j) => entry(quaternion, i, j))));
  const robot: Robot = {
    name: '3-RPS Cube',
    size,
    inputs,
    home: { pose: darbouxOrientation(Math.PI / 6).slice(0, 3) },
    modes: [
      {
        name: 'Every orientation',
        pose: FREE.map((name) => freePart(name, `Turn ${name}`)),
        passive: [passivePart('x0', 'x0')],
        constraints: [
          ...squaredLegs(cube, quaternion).map((leg, i) => minus(leg, square(inputs[i].name))),
          unitConstraint(quaternion),
        ],
        platform: { position: [shift(0), shift(1), shift(2)], quaternion },
        elbows: [],
        limits: strutLimits(inputs),
        inverse() {
          const scalar = remainingPart(FREE);
          return { passive: [scalar], inputs: squaredLegs(cube, [...FREE, scalar]).map(sqrt) };
        },
        canonical: (configuration) => configurationOf(orientationIn(configuration), configuration.inputs),
      },
    ],
    direct(lengths) {
      const { poses, slides } = assemble(legsOf(cube), lengths);
      return {
        candidates: poses.map((pose) => configurationOf(pose.quaternion, lengths)),
        selfMotion: slides ? 'The platform can move with all three legs locked.' : undefined,
      };
    },
    draw: (configuration) => draw(cube, configuration),
    studies: [
      screwsStudy(() => robot),
      forceLinesStudy(size, (configuration) => legsAt(cube, orientationIn(configuration))),
      pointWorkspaceStudy(cube),
      darbouxStudy(cube),
    ],
    motions: [darbouxMotion(cube)],
  };
  return { ...robot, studies: [...(robot.studies ?? []), factorsStudy(cube, robot)] };
}

export const RPS_CUBE: RobotType = {
  id: '3-rps-cube',
  name: '3-RPS Cube',
  family: 'Spatial',
  summary: 'Three struts hinged on the edges of a cube give a platform every orientation.',
  dimensions: () => [
    lengthSetting('h0', "Base cube's edge", 2),
    lengthSetting('h1', "Platform cube's edge", 1),
  ],
  build: ({ h0, h1 }) => refuseProportions({ h0, h1 }) ?? cubeRobot({ base: h0, platform: h1 }),
};
