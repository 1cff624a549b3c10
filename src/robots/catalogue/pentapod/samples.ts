/* Pentapods and questions for tests and benchmarks. */
import { finish } from '../../../math/stepwise';
import type { Configuration, Robot } from '../../model/robot';
import type { Dimensions, Refusal } from '../../model/setting';
import type { Report } from '../../model/study';
import { type Design, designOf, DIMENSIONS } from './design';

/** The paper's, with these changes. */
export const sampleDesign = (changes: Dimensions = {}): Design =>
  designOf({ ...Object.fromEntries(DIMENSIONS.map(({ name, initial }) => [name, initial])), ...changes });

/** A study's last report, with the initial value of each setting that is not given. */
export function answerOf(
  robot: Robot,
  id: string,
  configuration: Configuration,
  settings: Readonly<Record<string, number | string>> = {},
): Report | Refusal {
  const study = robot.studies?.find((each) => each.id === id);
  if (!study) throw new Error(`There is no study ${id}.`);
  const values = (study.settings ?? []).map(
    ({ name, initial }) => [name, settings[name] ?? initial] as const,
  );
  const answer = study.run({
    configuration,
    numbers: Object.fromEntries(
      values.flatMap(([name, value]) => (typeof value === 'number' ? [[name, value]] : [])),
    ),
    words: Object.fromEntries(
      values.flatMap(([name, value]) => (typeof value === 'string' ? [[name, value]] : [])),
    ),
  });
  return 'next' in answer ? finish(answer) : answer;
}
