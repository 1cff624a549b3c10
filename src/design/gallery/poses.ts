import { fromRollPitchYaw } from '../../geometry/orientation';
import type { Pose } from '../../geometry/pose';
import type { Vec3 } from '../../geometry/vector';
import { toRadians } from '../../math/angle';
import { designFor } from '../design';
import type { Example } from './example';

function pose(x: number, y: number, z: number, roll: number, pitch: number, yaw: number): Pose {
  return {
    position: [x, y, z],
    quaternion: fromRollPitchYaw([toRadians(roll), toRadians(pitch), toRadians(yaw)]),
  };
}

function example(id: string, name: string, description: string, barRadius: number, poses: Pose[]): Example {
  return { id, description, design: { ...designFor({ kind: 'poses', poses }), name, bodies: { barRadius } } };
}

function carrying(size: Vec3, id: string, name: string, description: string, poses: Pose[]): Example {
  const object = { shape: 'box', size } as const;
  return { id, description, design: { ...designFor({ kind: 'poses', poses, object }), name } };
}

export const POSE_EXAMPLES: readonly Example[] = [
  example('four-poses', 'Four poses', 'A six-joint loop carries a frame once round four poses.', 4, [
    pose(-90, 0, 100, 0, 0, 0),
    pose(20, 50, 150, 0, 50, 70),
    pose(30, 10, 80, 30, 0, 150),
    pose(10, -60, 0, -10, -10, -90),
  ]),
  example('bennett', 'Three poses', 'Three poses need only the four joints of a Bennett linkage.', 3, [
    pose(-70, 30, 70, 0, 0, 0),
    pose(10, 50, 100, 60, 10, 100),
    pose(70, -60, 90, -80, -20, -140),
  ]),
  example(
    'lift-and-pour',
    'Lift and pour',
    'Lift a cup, carry it across, tip it out and bring it back, with every joint running evenly.',
    4,
    [
      pose(-80, 20, 50, 0, 0, 0),
      pose(-40, 0, 150, -30, 30, 30),
      pose(70, -10, 140, -20, 80, 50),
      pose(40, -30, 50, 40, 0, -70),
    ],
  ),
  example('turn-over', 'Turn over', 'Pick a part up and set it down on its back, 200 mm away.', 2.5, [
    pose(-100, -10, 40, 0, 0, 0),
    pose(-10, 30, 140, -20, 120, 10),
    pose(100, -10, 70, 0, 180, 0),
    pose(0, -80, 30, 50, -60, 0),
  ]),
  example('hatch', 'Swinging hatch', 'A panel swings out, up and aside on four joints.', 3, [
    pose(10, 20, 70, 0, 0, 0),
    pose(80, 50, 110, 40, -10, 70),
    pose(-10, 130, 150, 40, 20, 130),
  ]),
  carrying(
    [36, 26, 20],
    'pick-and-place',
    'Pick-and-place arm',
    'Pick a box up, swing it over, set it down turned round, and come back: five poses, met exactly.',
    [
      pose(130, -20, 10, 0, 0, 0),
      pose(90, 70, 100, 10, -10, 50),
      pose(-20, 110, 90, 30, -40, 100),
      pose(-100, 10, 30, 0, 0, 180),
      pose(-10, -110, 60, -20, -10, -100),
    ],
  ),
  carrying(
    [60, 40, 4],
    'level-tray',
    'Level tray',
    'A tray goes up, across and down, and stays level all the way.',
    [
      pose(-90, 0, 20, 0, 0, 0),
      pose(-80, 0, 110, 0, 0, 0),
      pose(70, 0, 140, 0, 0, 0),
      pose(90, 0, 50, 0, 0, 0),
    ],
  ),
  {
    id: 'five-points',
    description: 'Where only places matter, four joints reach five of them.',
    design: {
      ...designFor({
        kind: 'points',
        points: [
          [-80, 0, 60],
          [-20, 70, 110],
          [70, 40, 90],
          [60, -50, 130],
          [-10, -70, 40],
        ],
      }),
      name: 'Five points',
      bodies: { barRadius: 2 },
    },
  },
];
