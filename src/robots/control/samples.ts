/* The thesis's circle on the Orthoglide, and studies asked without a design, for tests and benchmarks. */
import type { Units } from '../../input/units';
import { finish } from '../../math/stepwise';
import { homeOf } from '../kinematics/home';
import type { Robot } from '../model/robot';
import { isRefusal } from '../model/setting';
import type { Fact, Report, Table } from '../model/study';
import { controlStudies } from './studies';

export const circleAbout = ([x, y, z]: readonly number[], radius: number = 40): string =>
  `x = ${x} + ${radius} sin(t)\ny = ${y} + ${radius} cos(t)\nz = ${z}\nt from 0 to 2 pi`;

/** At home, with angles in radians and the initial value of whatever is not given. It throws if the study refuses. */
export function askAtHome(
  robot: Robot,
  id: string,
  given: Readonly<Record<string, number | string>> = {},
  units?: Units,
): Report {
  const study = [...(robot.studies ?? []), ...controlStudies(robot)].find((each) => each.id === id);
  const configuration = homeOf(robot);
  if (!study || !configuration) throw new Error(`${robot.name} has no study ${id}, or no home.`);
  const [numbers, words]: [Record<string, number>, Record<string, string>] = [{}, {}];
  for (const { name, initial } of study.settings ?? []) {
    const value = given[name] ?? initial;
    if (typeof value === 'number') numbers[name] = value;
    else words[name] = value;
  }
  const running = study.run({ configuration, numbers, words, units });
  const answer = 'next' in running ? finish(running) : running;
  if (isRefusal(answer)) throw new Error(answer.message);
  return answer;
}

/** The first whose label starts so. */
export const fact = ({ facts }: Report, label: string): Fact['value'] | undefined =>
  facts.find((each) => each.label.startsWith(label))?.value;

export const rowsOf = ({ tables }: Report, title: string): Table['rows'] =>
  tables?.find((table) => table.title.startsWith(title))?.rows ?? [];

/** The largest difference of a number or a list from what is expected. Infinite unless they are as many numbers. */
export function gapBetween(found: unknown, expected: readonly number[]): number {
  const gaps = [found]
    .flat()
    .map((value, k) => (typeof value === 'number' ? Math.abs(value - expected[k]) : Infinity));
  return gaps.length === expected.length && gaps.every(Number.isFinite) ? Math.max(...gaps) : Infinity;
}
