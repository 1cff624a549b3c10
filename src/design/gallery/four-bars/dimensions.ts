import { designFor } from '../../design';
import type { FourBarTask } from '../../four-bar/task';
import type { Example } from '../example';

function fourBar(id: string, name: string, description: string, task: Omit<FourBarTask, 'kind'>): Example {
  return { id, description, design: { ...designFor({ kind: 'four-bar', ...task }), name } };
}

export const DIMENSIONS_FOUR_BARS: readonly Example[] = [
  fourBar('crank-rocker', 'Crank-rocker', 'The short link turns and the long one swings. Drag any joint.', {
    lengths: [30, 90, 70, 100],
    input: 60,
    couplerPoint: [40, 40],
  }),
  fourBar(
    'chebyshev',
    'Chebyshev’s straight line',
    'Two crossed rockers, whose coupler’s middle runs nearly straight.',
    {
      lengths: [100, 40, 100, 80],
      input: 53.13,
      mode: -1,
    },
  ),
  fourBar('parallelogram', 'Parallelogram', 'It folds flat twice a turn. Its other mode is crossed.', {
    lengths: [40, 100, 40, 100],
    input: 60,
    couplerPoint: [50, 30],
  }),
  fourBar('slider-crank', 'Slider-crank', 'An offset slide makes one stroke quicker than the other.', {
    form: 'slider-crank',
    lengths: [30, 90, 70, 100],
    offset: -20,
    input: 60,
    couplerPoint: [40, 25],
  }),
  fourBar('trammel', 'Elliptic trammel', 'A bar on two slides. Each of its points draws an ellipse.', {
    form: 'double-slider',
    lengths: [30, 60, 70, 100],
    input: 40,
    couplerPoint: [-30, 0],
  }),
  fourBar(
    'spherical-four-bar',
    'Spherical four-bar',
    'Four axes through one point. Flatten its sphere into the plane.',
    {
      form: 'spherical',
      lengths: [30, 90, 70, 100],
      radius: 80,
      input: 60,
      couplerPoint: [40, 30],
    },
  ),
  fourBar('rssr', 'RSSR linkage', 'Rotzoll, Regan, Husty and Hayes’s: two ball joints between skew axes.', {
    form: 'rssr',
    lengths: [30, 50, 90, 110],
    offsets: [10, 30],
    twist: 60,
    input: 240,
  }),
];
