import { expect, it } from 'vitest';
import { SPATIAL } from '../../geometry/layout';
import { IDENTITY_POSE } from '../../geometry/pose';
import { anglesRoundTurn } from '../../math/angle';
import { seededRandom } from '../../math/random';
import { totalMiss } from '../chain/adjust';
import { randomChain } from '../chain/random-chain';
import { chainPose } from '../chain/timed-chain';
import { detourOf, straighten } from './detours';

it('straightens a motion that goes the long way between two targets', () => {
  const roots = [
    [0, 1],
    [0.5, 1.4],
    [-0.4, 0.7],
  ];
  const chain = randomChain([IDENTITY_POSE], SPATIAL, 3, seededRandom(3), roots);
  const phases = anglesRoundTurn(10);
  const targets = phases.map((phase) => chainPose(chain, phase));
  const goal = { targets, leverage: [0.5, 0.5, 0.5], pinned: false, slack: 0 };
  const looping = { ...chain, phases: phases.map((phase, index) => phase / 10 + (index > 4 ? 5 : 0)) };
  expect(detourOf(looping, goal)).toBeGreaterThan(0.3);
  const cured = straighten(looping, goal, 20);
  expect(detourOf(cured, goal)).toBeLessThan(0.02);
  expect(totalMiss(cured, goal)).toBeLessThan(totalMiss(looping, goal) / 5);
});
