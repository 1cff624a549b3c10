/* A robot on three parallel rails whose locked joints choose among four kinds of motion. */
import type { Robot, RobotType } from '../../model/robot';
import { choice, type Dimensions, lengthSetting, type Refusal, refuse } from '../../model/setting';
import { lengthVariable } from '../../model/variables';
import { differencesStudy } from '../../workspace/studies/joint-space';
import { NEGLIGIBLE } from '../reduced/surfaces';
import { directOf } from './direct';
import { drawMultiMode } from './draw';
import { type Layout, type Locking, LOCKINGS, operationModeOf, SLIDERS, TRAVEL } from './modes';
import { reachStudy } from './reach-study';
import { factorsAt, switchingMotions, switchingStudy } from './switching';

function multiMode({ d1, d2, d3, d4, l, x0 }: Dimensions, locking: Locking): Robot | Refusal {
  const layout: Layout = {
    locking,
    leg: l,
    rails: [
      [-d1 / 2, 0, 0],
      [d1 / 2 - d3, 0, 0],
      [0, 0, d2 - d4],
    ],
    tips: [
      [-d3, 0, 0],
      [0, 0, 0],
      [0, 0, d4],
    ],
    rest: { x: x0, y: 0, z: 0, alpha: 0 },
  };
  const gaps = layout.rails.map(([x, , z], i) =>
    Math.hypot(x0 + layout.tips[i][0] - x, layout.tips[i][2] - z),
  );
  const short = gaps.findIndex((gap) => gap >= l);
  if (short >= 0)
    return refuse(
      `Leg ${short + 1} cannot reach the platform at home. Lengthen the legs, or bring the rails closer.`,
      'l',
    );
  const pose = locking.coordinates.map((name) => layout.rest[name]);
  const inputs = gaps.map((gap) => Math.sqrt(l ** 2 - gap ** 2));
  const factors = factorsAt(layout)({ mode: 0, pose, passive: [], inputs });
  if (factors.some((value) => Math.abs(value) <= NEGLIGIBLE * l ** (locking.turn ? 2 : 3)))
    return refuse(
      'The sliders cannot hold the platform at home. Change the width or the height of the rails.',
      'd1',
    );
  const mode = operationModeOf(layout);
  const robot: Robot = {
    name: `Multi-mode 3-PRPiR, mode ${LOCKINGS.indexOf(locking) + 1}`,
    size: l,
    inputs: SLIDERS.map((name, i) => lengthVariable(name, `Slider ${i + 1}`, -TRAVEL * l, TRAVEL * l)),
    modes: [mode],
    home: { pose, workingMode: '+++' },
    direct: (travel) => directOf(layout, travel),
    bestSeenFrom: [0.5, -1, 0.3],
    draw: (configuration) => drawMultiMode(layout, configuration),
    studies: [
      switchingStudy(layout, mode),
      differencesStudy(() => robot, 2 * (l + Math.max(d3, d4))),
      reachStudy(() => robot, layout),
    ],
    motions: switchingMotions(layout, mode),
  };
  return robot;
}

export const MULTI_MODE: RobotType = {
  id: 'multi-mode',
  name: 'Multi-mode 3-PRPiR',
  family: 'Reduced motion',
  summary:
    'Locking different joints makes three sliders translate the platform, or move and turn it in three ways.',
  options: [
    choice(
      'mode',
      'Locked joints',
      LOCKINGS.map(({ name, locked }, i) => [`${i + 1}`, `${locked.join(', ')}: ${name}`]),
      '1',
    ),
  ],
  dimensions: () => [
    lengthSetting('l', 'Leg length', 1),
    lengthSetting('d1', 'Width of the rails', 0.5),
    lengthSetting('d2', 'Height of the rails', 1),
    lengthSetting('d3', 'Level arm of the platform', 0.1),
    lengthSetting('d4', 'Upright arm of the platform', 0.1),
    { kind: 'number', quantity: 'length', name: 'x0', label: 'x at which R3 locks', initial: 0 },
  ],
  build: (dimensions, { mode }) => multiMode(dimensions, LOCKINGS[Number(mode) - 1]),
};
