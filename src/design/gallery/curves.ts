import type { Vec3 } from '../../geometry/vector';
import type { CurveTask } from '../curve/task';
import { designFor } from '../design';
import type { Example } from './example';

function example(id: string, name: string, description: string, curve: Omit<CurveTask, 'kind'>): Example {
  return { id, description, design: { ...designFor({ kind: 'curve', ...curve }), name } };
}

/** Pairs of x and y, in the ground plane. */
function flat(...coordinates: number[]): Vec3[] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) => [
    coordinates[2 * i],
    coordinates[2 * i + 1],
    0,
  ]);
}

const ELLIPSE = { x: '80*cos(t)', y: '40*sin(t)' };

export const CURVE_EXAMPLES: readonly Example[] = [
  example('heart', 'Heart', 'A smooth curve through points that you can drag.', {
    points: flat(0, 30, 22, 56, 58, 56, 76, 20, 45, -30, 0, -76, -45, -30, -76, 20, -58, 56, -22, 56),
    smooth: true,
    closed: true,
    tolerance: 4,
  }),
  example('letter', 'Handwritten e', 'An open stroke, written forwards and then back.', {
    points: flat(-70, -38, -30, -24, 8, 2, 26, 36, 8, 56, -20, 38, -28, 0, -12, -38, 24, -48, 68, -22),
    smooth: true,
    closed: false,
    tolerance: 3,
  }),
  example('trefoil', 'Trefoil knot', 'A knot in space, drawn by a scissor of Bennett linkages.', {
    x: '30*(sin(t) + 2*sin(2*t))',
    y: '30*(cos(t) - 2*cos(2*t))',
    z: '-30*sin(3*t)',
  }),
  example('viviani', 'Viviani’s curve', 'Where a cylinder cuts a sphere. All axes meet at its centre.', {
    x: '40*(1 + cos(2*t))',
    y: '40*sin(2*t)',
    z: '80*sin(t)',
  }),
  example('cardioid', 'Cardioid', 'A circular curve, which six links are enough for.', {
    x: '30*(2*cos(t) - cos(2*t))',
    y: '30*(2*sin(t) - sin(2*t))',
  }),
  example('ellipse', 'Ellipse', 'Three crossed parallelograms in a plane.', ELLIPSE),
  example(
    'spatial-ellipse',
    'Ellipse, in space',
    'Tilted axes leave no flat position at which to switch mode.',
    {
      ...ELLIPSE,
      layout: 'spatial',
    },
  ),
  example('line', 'Straight line', 'An exact straight stroke from hinges alone, typed as a rational curve.', {
    x: '160*t / (1 + t^2)',
    y: '0',
  }),
];
