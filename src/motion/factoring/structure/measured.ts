/*
 * The structure of a motion known within a tolerance. Rounding scatters a multiple zero of the norm into a
 * cluster, but hardly moves the cluster's mean. There each order is counted as the Taylor terms that a change of
 * the coefficients within the tolerance could make vanish.
 */
import type { Complex } from '../../../math/complex';
import { type ComplexOf, quadraticWithRoot } from '../../../math/numbers/complex-numbers';
import { squareFreeParts } from '../../../math/numbers/exact-polynomials';
import { powerOf, productOf, sumOf } from '../../../math/numbers/field';
import { RATIONALS } from '../../../math/numbers/rational';
import { type Wide, type WideField, wideToNumber } from '../../../math/numbers/wide';
import { dualQuaternionPolynomialsOver } from '../../algebra/quaternion-polynomials';
import { dualOf, primalOf } from '../../algebra/quaternions';
import type { MotionPolynomial } from '../../motion-polynomial';
import { withIntegers } from './exact';
import {
  blurred,
  conjugateSeries,
  type NoisySeries,
  orderOf,
  seriesAt,
  seriesNorm,
  seriesProduct,
  uncertaintyOfZero,
} from './noisy-series';
import { coefficientSizes } from '../residual';
import { isReal, type NormZero, rootsOf, type Structure } from './structure';

type Root = ComplexOf<Wide>;
type Cluster = Pick<NormZero, 'root' | 'norm'>;

const pointOf = ([re, im]: Root): Complex => [wideToNumber(re), wideToNumber(im)];

/** Finds the norm's roots once, and then gives the structure within any tolerance. */
export function measuredStructure(
  motion: MotionPolynomial,
  field: WideField,
): (tolerance: number) => Structure {
  const { divideByReal, reals } = dualQuaternionPolynomialsOver(field);
  const roots = rootOfEachJoint(motion, field);
  const sizes = coefficientSizes(motion);
  return (tolerance) => {
    const noise = sizes.map((size) => size * tolerance);
    const [primalAt, dualAt] = [motion.map(primalOf), motion.map(dualOf)].map(
      (part) => (root: Root) => seriesAt(part, noise, pointOf(root)),
    );
    // The mean of a cluster sets its last term to zero, so that one tells nothing.
    const merges = ({ root, norm }: Cluster): boolean => orderOf(seriesNorm(primalAt(root))) >= norm - 1;
    const read = clustersOf(roots, field, merges).map((cluster) =>
      readOrders(cluster, primalAt(cluster.root), dualAt(cluster.root)),
    );
    const realFactor = productOf(
      reals,
      read.map(({ zero, shared }) =>
        powerOf(
          reals,
          isReal(zero) ? [field.negate(zero.root[0]), field.one] : quadraticWithRoot(field, zero.root),
          shared,
        ),
      ),
    );
    const given = motion.map((c) => c.map(field.fromNumber));
    return {
      field,
      motion: divideByReal(given, realFactor).quotient,
      zeros: read.map(({ zero }) => zero).filter(({ norm }) => norm > 0),
      realFactor,
    };
  };
}

/** Of the norm exactly as the rounded coefficients give it. */
function rootOfEachJoint(motion: MotionPolynomial, field: WideField): Root[] {
  const exact = withIntegers(motion.map((c) => c.map(RATIONALS.fromNumber)));
  return squareFreeParts(dualQuaternionPolynomialsOver(RATIONALS).norm(exact)).flatMap(
    ({ factor, multiplicity }) =>
      rootsOf(factor, field).flatMap((root) =>
        new Array<Root>(isReal({ root }) ? multiplicity / 2 : multiplicity).fill(root),
      ),
  );
}

/** Each root takes as many of its nearest neighbours as merge with it, on the real axis or above. */
function clustersOf(
  roots: readonly Root[],
  field: WideField,
  merges: (cluster: Cluster) => boolean,
): Cluster[] {
  // A centre may fall on other roots, as the foot of 1 + i falls on 1; it would then pass for their sake.
  const surrounds = (members: readonly Root[], centre: Root): boolean => {
    const reach = Math.max(...members.map((root) => gapBetween(root, centre)));
    return roots.every((root) => members.includes(root) || gapBetween(root, centre) >= reach);
  };
  const clusterOf = (members: readonly Root[]): Cluster | undefined => {
    const count = members.length;
    const [re, im] = [0, 1].map((part) =>
      field.divide(
        sumOf(
          field,
          members.map((root) => root[part]),
        ),
        field.fromNumber(count),
      ),
    );
    const onAxis: Cluster = { root: [re, field.zero], norm: 2 * count };
    const mean: Cluster = field.isZero(im) ? onAxis : { root: [re, im], norm: count };
    const merged = [onAxis, mean].find((cluster) => surrounds(members, cluster.root) && merges(cluster));
    return merged ?? (count === 1 ? mean : undefined);
  };

  const clusters: Cluster[] = [];
  for (let open = roots; open.length > 0;) {
    const [first] = open;
    const nearest = open.toSorted((a, b) => gapBetween(a, first) - gapBetween(b, first));
    for (let count = nearest.length; count > 0; count--) {
      const cluster = clusterOf(nearest.slice(0, count));
      if (!cluster) continue;
      clusters.push(cluster);
      open = nearest.slice(count);
      break;
    }
  }
  return clusters;
}

function gapBetween(a: Root, b: Root): number {
  const [[x, y], [u, v]] = [pointOf(a), pointOf(b)];
  return Math.hypot(x - u, y - v);
}

/** The orders of the reduced motion, and that of the real factor `shared` by the primal and the dual part. */
function readOrders(
  { root, norm }: Cluster,
  primalSeries: NoisySeries,
  dualSeries: NoisySeries,
): { zero: NormZero; shared: number } {
  const shift = uncertaintyOfZero(seriesNorm(primalSeries), norm);
  const [primal, dual] = [blurred(primalSeries, shift), blurred(dualSeries, shift)];
  const most = Math.floor(norm / 2);
  const ofPrimal = isReal({ root }) ? most : Math.min(most, orderOf(primal));
  const shared = Math.min(ofPrimal, orderOf(dual));
  const content = ofPrimal - shared;
  const beyondContent = (product: NoisySeries): number =>
    Math.max(0, Math.min(content, norm - 2 * ofPrimal, orderOf(product) - ofPrimal - shared));
  return {
    shared,
    zero: {
      root,
      norm: norm - 2 * shared,
      content,
      left: beyondContent(seriesProduct(conjugateSeries(primal), dual)),
      right: beyondContent(seriesProduct(dual, conjugateSeries(primal))),
      dualNorm: Math.max(0, Math.min(2 * content, orderOf(seriesNorm(dual)) - 2 * shared)),
    },
  };
}
