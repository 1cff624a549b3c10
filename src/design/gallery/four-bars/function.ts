import { designFor } from '../../design';
import type { FunctionTask } from '../../four-bar-function/task';
import type { Example } from '../example';

function generator(id: string, name: string, description: string, task: Omit<FunctionTask, 'kind'>): Example {
  return { id, description, design: { ...designFor({ kind: 'four-bar-function', ...task }), name } };
}

export const FUNCTION_FOUR_BARS: readonly Example[] = [
  generator(
    'logarithm',
    'Logarithm',
    'Set x on one arm of a planar four-bar, and read log x off the other.',
    {
      function: 'log10(x)',
      range: [1, 2],
      dials: { input: [90, 150], output: [30, 90] },
    },
  ),
  generator(
    'rssr-function',
    'RSSR function generator',
    'The example of Rotzoll, Regan, Husty and Hayes, between skew axes.',
    {
      form: 'rssr',
      angles: 'tangents',
      function: '2 + tan(x / (x^2 + 1))',
      range: [0, 2],
      ground: 20,
    },
  ),
];
