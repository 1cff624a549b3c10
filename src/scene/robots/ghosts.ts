/* The solutions that are not on screen, as outlines of what differs from the machine. */
import { centroid, distance, type Vec3 } from '../../geometry/vector';
import type { Assembly } from '../../robots/kinematics/assembly';
import type { Figure } from '../../robots/model/figure';
import type { Robot } from '../../robots/model/robot';
import { usePlaced } from '../../store/robots/placed';
import { useRobot } from '../../store/robots/robot';
import type { Listed } from '../../store/robots/solver';
import { shownSpace } from '../../store/robots/study';
import { useRobotView } from '../../store/robots/view';
import { cached } from '../model/cached';
import { type Segment, segmentsOf } from '../../robots/figure/outline';

export interface Ghost {
  readonly assembly: Assembly;
  /** Its row in the table, from 1. */
  readonly number: number;
  readonly legs: readonly Segment[];
  readonly platform: readonly Segment[];
  /** Where its number stands. */
  readonly anchor: Vec3;
}

/** Of more ghosts than this only the platforms are drawn, and they bear no numbers. */
export const CROWD = 16;

/** Points nearer than this share of the robot's size are drawn as one. */
export const COINCIDENT = 1e-4;

/** Numbers nearer to each other than this share of the robot's size move to an edge of their own. */
const ELBOW_ROOM = 0.08;

const NONE: readonly Ghost[] = [];

/** A list of solutions belongs to one robot for good. */
const ghostsOf = cached((robot: Robot) => cached((list: Listed) => outline(robot, list)));

export function shownGhosts(): readonly Ghost[] {
  const [{ solutions, standing }, { ghosts }] = [useRobot.getState(), useRobotView.getState()];
  const away = usePlaced.getState().placed?.onMotion || shownSpace();
  if (ghosts === 'none' || !solutions || standing === 'apart' || away) return NONE;
  return ghostsOf(solutions.robot)(solutions[ghosts]);
}

function outline(robot: Robot, { solutions, shown }: Listed): Ghost[] {
  const figures = solutions.map((assembly) => robot.draw(assembly));
  const handles = figures.map(({ handle }, index) => handle ?? solutions[index].platform.position);
  const own = shown < 0 ? [] : figures[shown].parts.flatMap(segmentsOf);
  const isAt = (a: Vec3, b: Vec3): boolean => distance(a, b) < COINCIDENT * robot.size;
  const differing = ({ parts }: Figure, ofPlatform: boolean): Segment[] =>
    parts
      .filter(({ of }) => (of === 'platform') === ofPlatform)
      .flatMap(segmentsOf)
      .filter(([from, to]) => !own.some(([start, end]) => isAt(from, start) && isAt(to, end)));
  const isJostled = (index: number): boolean =>
    solutions.length <= CROWD + 1 &&
    handles.some((other, at) => at !== index && distance(other, handles[index]) < ELBOW_ROOM * robot.size);
  return solutions
    .map((assembly, index): Ghost => {
      const platform = differing(figures[index], true);
      // Working modes differ in their legs alone, and keep them even in a crowd.
      const legless = solutions.length > CROWD + 1 && platform.length > 0;
      const legs = legless ? [] : differing(figures[index], false);
      const line = isJostled(index) ? (platform.at(0) ?? legs.at(0)) : undefined;
      return { assembly, number: index + 1, platform, legs, anchor: line ? centroid(line) : handles[index] };
    })
    .filter(({ number }) => number !== shown + 1);
}
