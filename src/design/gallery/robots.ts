import { designFor } from '../design';
import type { RobotTask } from '../robots/task';
import type { Example } from './example';
import { TYPED_DELTA } from './typed-delta';

function robot(id: string, name: string, description: string, task: Omit<RobotTask, 'kind'>): Example {
  return { id, description, design: { ...designFor({ kind: 'robot', ...task }), name } };
}

export const ROBOT_EXAMPLES: readonly Example[] = [
  robot('orthoglide', 'Orthoglide', 'Three sliders move a tool that never turns. Drag it.', {
    robot: 'orthoglide',
    dimensions: { L: 310 },
  }),
  robot('3-rps', '3-RPS', 'Sixteen assemblies in two operation modes. Tilt it, and it shifts sideways.', {
    robot: '3-rps',
    dimensions: { g: 100, h: 100 },
    inputs: [379, 324, 324],
    assembly: { mode: 1, pose: [342.3, 0, -0.186], passive: [0.983] },
    study: 'parasitic',
  }),
  robot(
    '3-rps-cube',
    '3-RPS Cube',
    'On equal legs it screws along the diagonal, every point on an ellipse.',
    {
      robot: '3-rps-cube',
      dimensions: { h0: 200, h1: 100 },
      study: 'darboux',
    },
  ),
  robot('3-rps-3-spr', '3-RPS-3-SPR', 'Two tripods in series. These six leg lengths hold 256 poses.', {
    robot: '3-rps-3-spr',
    dimensions: { h0: 200, h1: 100, h2: 200 },
    inputs: [330, 340, 360, 410, 430, 440],
    assembly: { mode: 0, pose: [328.2, -0.058, 0.071, 414.6, -0.029, 0.088], passive: [0.996, 0.996] },
  }),
  robot('typed-delta', 'Typed Delta', 'A Delta picker defined by its equations. Edit the text.', {
    robot: 'typed',
    options: { text: TYPED_DELTA },
  }),
];
