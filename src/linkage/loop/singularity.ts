import type { Line } from '../../geometry/line';
import { centroid, cross, distance, dot, scale, subtract } from '../../geometry/vector';
import { factorCholesky } from '../../math/cholesky';

/**
 * How far a single loop is from a singular configuration, from 0 (it gains a degree of freedom) to 1. This is the
 * measure of Li, Nawratil, Rist and Hensel (2020), section 4.4: the root of the sum of the squared minors of order
 * n - 1 of the n axes' Plücker coordinates. Here it is freed of scale and divided by its largest possible value.
 * `rates` are the joints' speeds in this configuration.
 */
export function singularityMargin(axes: readonly Line[], rates: readonly number[]): number {
  const centre = centroid(axes.map(({ point }) => point));
  const radius = Math.max(...axes.map(({ point }) => distance(point, centre))) || 1;
  const moments = axes.map(({ point, direction }) =>
    scale(cross(subtract(point, centre), direction), 1 / radius),
  );

  // The rates span the kernel of the Gram matrix, so one principal minor gives the sum of them all. Leaving out
  // the fastest joint makes it the largest, and so the most accurate.
  const speeds = rates.map(Math.abs);
  const fastest = speeds.indexOf(Math.max(...speeds));
  const others = [...axes.keys()].toSpliced(fastest, 1);
  const order = others.length;
  const gram = new Array<number>(order * order).fill(0);
  others.forEach((i, row) => {
    for (let column = 0; column <= row; column++) {
      const j = others[column];
      gram[row * order + column] = dot(axes[i].direction, axes[j].direction) + dot(moments[i], moments[j]);
    }
  });
  if (!factorCholesky(gram, order)) return 0;

  const rootOfMinor = others.reduce((product, _, row) => product * gram[row * order + row], 1);
  const trace = moments.reduce((sum, moment) => sum + 1 + dot(moment, moment), 0);
  return (rootOfMinor * Math.hypot(...rates)) / speeds[fastest] / (trace / order) ** (order / 2);
}
