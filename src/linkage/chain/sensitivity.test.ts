import { expect, it } from 'vitest';
import { randomPose } from '../../geometry/random-pose';
import { seededRandom } from '../../math/random';
import { GENERAL } from './forms';
import { missOf } from './goal';
import { applyMoves, awkwardness, movesOf } from './moves';
import { randomChain } from './random-chain';
import { linearise, ROWS } from './sensitivity';
import { chainPose } from './timed-chain';

it('gives the slopes that central differences give', () => {
  const random = seededRandom(2);
  const [target, leverage, phase, step] = [randomPose(random), [0.3, 0.7, 1.1], 2.2, 1e-6];
  const start = randomChain([randomPose(random)], GENERAL.layout, 3, random, [
    [0.3, 2],
    [-1, 0.5],
    [0, 1],
  ]);
  const chain = applyMoves(start, GENERAL, [], []);
  const moves = movesOf(chain, GENERAL);
  const columns = new Float64Array(ROWS * (moves.length + 2));
  linearise(chain, moves, phase, target, leverage, columns);

  const changes = [
    ...moves.map((move) => (by) => [applyMoves(chain, GENERAL, [move], [by]), phase]),
    (by) => [chain, phase + by],
  ];
  changes.forEach((change, column) => {
    const [ahead, behind] = [step, -step].map((by) => missOf(target, chainPose(...change(by)), leverage));
    ahead.forEach((value, row) =>
      expect(columns[ROWS * column + row]).toBeCloseTo((value - behind[row]) / (2 * step), 7),
    );
    const [more, less] = [step, -step].map((by) => awkwardness(change(by)[0], GENERAL));
    expect(moves[column]?.slope ?? 0).toBeCloseTo((more - less) / (2 * step), 7);
  });
});
