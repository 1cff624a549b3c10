/*
 * The formulas are those of Hegedüs, Schicho and Schröcker, "Factorization of Rational Curves in the Study Quadric
 * and Revolute Linkages" (2013), with its sign of ε, and of Li, Schröcker and Scharler, "A Complete Characterization
 * of Bounded Motion Polynomials Admitting a Factorization with Linear Factors". The three turns, the Goldberg loops and the
 * quintic are ours, and the
 * second paper's motions are scaled and turned upright.
 */
import { type Design, designFor } from '../../design';
import type { MotionTask } from '../../motion/task';
import type { Example } from '../example';

function typed(
  id: string,
  name: string,
  description: string,
  motion: Omit<MotionTask, 'kind'>,
  rest?: Pick<Partial<Design>, 'units'>,
): Example {
  return { id, description, design: { ...designFor({ kind: 'motion', ...motion }), ...rest, name } };
}

/** The paper's links are about 1 long. */
const PRINTED = { units: 'm' } as const;

export const POLYNOMIAL_EXAMPLES: readonly Example[] = [
  typed(
    'three-turns',
    'Three turns',
    'A product of three turns factors in six ways, and those close into nine loops.',
    {
      formula: '(t - k + 40 eps j) (t - i + k - 40 eps (i + k)) (t - 1 - j - k - 40 eps (j - k))',
    },
  ),
  typed(
    'cubic',
    'Cubic motion',
    'Six factorizations, all in exact fractions, which close into 6R loops.',
    {
      formula:
        't^3 - t^2 (3 + (4 - eps) i + (1 + 3 eps) j + 2 (1 + eps) k) - t (3 (1 + eps) - 3 (3 - eps) i - (1 + 11 eps) j - (3 + 5 eps) k) + 2 (3 - (1 - 3 eps) i - (1 + 2 eps) j - (1 + eps) k)',
      convention: 'plus',
    },
    PRINTED,
  ),
  typed(
    'quadratic',
    'Bennett motion',
    'A quadratic factors in two ways, and the two chains make a Bennett linkage.',
    {
      formula:
        't^2 - t (1 + (eps - 1) i + (1 - eps) j + 2 (1 + eps) k) - 1 - 2 eps + i - eps j + (2 - eps) k',
      convention: 'plus',
    },
    PRINTED,
  ),
  typed(
    'rprp',
    'RPRP linkage',
    'A real zero of the norm makes a sliding joint in each chain.',
    {
      formula:
        't^2 - t (2 + (1 - eps) i + (1 + eps) j + (1 + 2 eps) k) + 1 - 2 eps + (1 - eps) i + (1 + 2 eps) j + (1 + eps) k',
      convention: 'plus',
    },
    PRINTED,
  ),
  typed('goldberg', 'Goldberg 5R', 'Two of three factors turn about one axis, and merge into one joint.', {
    formula: '(t - 1 - 2 k) (t + 1 - 2 k) (t - 2 i - k - 40 eps (i - 2 k))',
  }),
  typed(
    'quartic',
    'Quartic 6R loops',
    'Two pairs of factors share an axis each: serial Goldberg loops, and a newer kind.',
    {
      formula: '(t + 1 - 2 k) (t - 3 k) (t - 1 - 2 i - 80 eps k) (t - 2 - 3 i - 120 eps k)',
    },
  ),
  typed('quintic', 'Quintic motion', 'Five turns in 120 orders: a hypercube of 32 links.', {
    formula:
      '(t - i) (t - 2 j - 60 eps k) (t - 1 - k - 30 eps i) (t + 1 - i - j + 40 eps k) (t - j - k + 50 eps i)',
  }),
  typed(
    'circular-translation',
    'Circular translation',
    'It factors in infinitely many ways: every parallelogram will do.',
    {
      formula: 't^2 + 1 + 30 eps (i + t j)',
    },
  ),
  typed(
    'elliptic-translation',
    'Elliptic translation',
    'It has no factors until it is multiplied by t² + 1.',
    {
      formula: 't^2 + 1 + 20 eps (2 i + t j)',
    },
  ),
  typed(
    'darboux',
    'Darboux motion',
    'A turn with a slide to and fro along its axis. Every point draws an ellipse.',
    {
      formula: '(t^2 + 1 + 30 eps k) (t - k)',
    },
  ),
  typed('kautny', 'Kautny motion', 'The Darboux motion with one more turn, which spares it the cofactor.', {
    formula: '(t^2 + 1 + 30 eps k) (t - k)^2',
  }),
];
