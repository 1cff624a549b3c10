import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { IDENTITY_POSE } from '../../geometry/pose';
import { cross, length, subtract } from '../../geometry/vector';
import { seededRandom } from '../../math/random';
import { randomFactor } from '../../motion/random-factor';
import { factorOf, rotationOf } from '../../motion/rotation-factor';
import { closureError } from '../closure';
import { loopsOf } from '../loops';
import { placedAxes, placer } from '../place';
import { assembleScissor } from './assemble';
import { constructionSteps } from './construction';
import { flatPositions } from './flat-positions';
import { growLadder } from './flips';
import { spareRungs, withoutRungs } from './spare-rungs';

const turn = (i, j, k, dualI = 0) => [0, i, j, k, 0, dualI, 0, 0];

/** Li, Schicho and Schröcker (2018), Examples 6 and 7. */
const PUBLISHED = {
  cardioid: {
    chain: [turn(0, 0, 1, -1.5), turn(0, 0, 1, -0.5)],
    rungs: [turn(0, 0, 2), turn(0, 0, 2, -2), turn(0, 0, 2, -4 / 3)],
    rail: [turn(0, 0, 1, 0.5), turn(0, 0, 1, -7 / 6)],
  },
  'Viviani, seed j/2': {
    chain: [turn(0, 0, 1), turn(0, 1, 0)],
    rungs: [turn(0, 0.5, 0), turn(0, -0.3, 0.4), turn(0, 5 / 26, -6 / 13)],
    rail: [turn(0, 0.8, 0.6), turn(0, 33 / 65, 56 / 65)],
  },
  'Viviani, seed i/2': {
    chain: [turn(0, 0, 1), turn(0, 1, 0)],
    rungs: [turn(0.5, 0, 0), turn(-0.3, 0, 0.4), turn(0.18, 0.4, -0.24)],
    rail: [turn(0.8, 0, 0.6), turn(-0.48, 0.6, 0.64)],
  },
};

function randomScissor(seed, cells, layout = { kind: 'spatial' }) {
  const random = seededRandom(seed);
  function rotation() {
    const { axis, root } = rotationOf(randomFactor(random));
    const direction = layout.kind === 'planar' ? [0, 0, Math.sign(axis.direction[2])] : axis.direction;
    return { axis: { ...axis, direction }, root };
  }
  const ladder = growLadder(Array.from({ length: cells }, rotation), {
    ...rotation(),
    rung: seed % (cells + 1),
  });
  return assembleScissor(ladder, IDENTITY_POSE, layout);
}

/** The joints less the rank of the velocity equations of all loops, by singular values. */
function freedomAt(linkage, angle) {
  const axes = placedAxes(linkage, placer(linkage)(angle));
  const rows = loopsOf(linkage).flatMap(({ joints, linkage: loop }) =>
    [0, 1, 2, 3, 4, 5].map((part) =>
      axes.map(({ point, direction }, joint) => {
        if (!joints.includes(joint)) return 0;
        const forwards = loop.links[joints.indexOf(joint)] === linkage.links[linkage.joints[joint].links[0]];
        return (forwards ? 1 : -1) * [...direction, ...cross(point, direction)][part];
      }),
    ),
  );
  const values = new SingularValueDecomposition(new Matrix(rows), { autoTranspose: true }).diagonal;
  return axes.length - values.filter((value) => value > 1e-8 * values[0]).length;
}

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

describe('a scissor', () => {
  it.each(Object.entries(PUBLISHED))(
    'grows as published from any of its rungs: %s',
    (_, { chain, rungs, rail }) => {
      rungs.forEach((seed, rung) => {
        const ladder = growLadder(chain.map(rotationOf), { ...rotationOf(seed), rung });
        const grown = [...ladder.rungs, ...ladder.rail].flatMap(factorOf);
        [...rungs, ...rail].flat().forEach((value, index) => expect(grown[index]).toBeCloseTo(value, 12));
      });
    },
  );

  it.each(SEEDS)('stays closed, with one degree of freedom and a loop for each cell (seed %i)', (seed) => {
    const scissor = randomScissor(seed, 5);
    expect([scissor.links.length, scissor.joints.length]).toEqual([12, 16]);
    expect(loopsOf(scissor).map(({ joints }) => joints.length)).toEqual([4, 4, 4, 4, 4]);
    for (const angle of [0, 1, 4]) {
      expect(closureError(scissor, placer(scissor)(angle), angle, 1)).toBeLessThan(1e-10);
      expect(freedomAt(scissor, angle)).toBe(1);
    }
  });

  it.each(SEEDS)(
    'keeps one degree of freedom without its spare rungs, but not without two neighbours (seed %i)',
    (seed) => {
      const scissor = randomScissor(seed, 5);
      const spare = spareRungs(scissor);
      expect(spare.length).toBeGreaterThan(0);
      for (const angle of [0, 1, 4]) expect(freedomAt(withoutRungs(scissor, spare), angle)).toBe(1);
      expect(freedomAt(withoutRungs(scissor, [1, 2]), 1)).toBe(2);
    },
  );

  it.each(SEEDS)('in a plane, has each cell flat at two of its flat positions (seed %i)', (seed) => {
    const scissor = randomScissor(seed, 3, { kind: 'planar', normal: [0, 0, 1] });
    const flatCells = flatPositions(scissor).flatMap((angle) => {
      const hinges = placedAxes(scissor, placer(scissor)(angle)).map(({ point }) => point);
      const area = (i) =>
        length(cross(subtract(hinges[i + 1], hinges[i]), subtract(hinges[i + 2], hinges[i])));
      return [0, 1, 2].filter((cell) => area(3 * cell) < 1e-9);
    });
    expect(flatCells.sort((a, b) => a - b)).toEqual([0, 0, 1, 1, 2, 2]);
  });

  it('is constructed in steps that add each joint once', () => {
    const steps = constructionSteps(randomScissor(2, 4), 4, 2);
    expect(steps.map(({ joints }) => joints.length)).toEqual([0, 4, 3, 2, 2, 2]);
    expect(new Set(steps.flatMap(({ joints }) => joints)).size).toBe(13);
  });
});
