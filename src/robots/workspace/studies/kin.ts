/* The robots that one can be compared with: others of the catalogue, and itself with another dimension. */
import { CATALOGUE } from '../../catalogue/catalogue';
import type { Origin, Robot, RobotType } from '../../model/robot';
import { isRefusal, type Refusal } from '../../model/setting';

/** Those of the catalogue that move alike, itself among them. */
export const familyOf = ({ type }: Origin): RobotType[] =>
  CATALOGUE.filter(({ family }) => family === type.family);

/**
 * With the origin's dimensions where it has the same ones, and else its own. Its own lengths grow as the origin's first
 * has grown, so that the two stay alike in size.
 */
export function buildLike(origin: Origin, type: RobotType): Robot | Refusal {
  if (type === origin.type) return type.build(origin.dimensions, origin.options);
  const theirs = origin.type.dimensions(origin.options);
  const yardstick = theirs.find(({ quantity, must }) => quantity === 'length' && must === 'be positive');
  const growth = yardstick ? origin.dimensions[yardstick.name] / yardstick.initial : 1;
  const options = Object.fromEntries((type.options ?? []).map(({ name, initial }) => [name, initial]));
  const dimensions = type.dimensions(options).map(({ name, quantity, initial }): [string, number] => {
    const shared = theirs.some((other) => other.name === name && other.initial === initial);
    return [name, shared ? origin.dimensions[name] : quantity === 'length' ? growth * initial : initial];
  });
  const robot = type.build(Object.fromEntries(dimensions), options);
  return isRefusal(robot) ? { ...robot, message: `${type.name}: ${robot.message}` } : robot;
}
