/* det S, up to a factor, at a point (v, c) of R⁶. */
import { determinantTerm } from '../../../../math/intervals/determinant';
import type { Vector } from '../../../../math/dense/matrix';
import { evaluate, record } from '../../../../math/terms/tape';
import { minus, over, product, sum, type Term } from '../../../../math/terms/term';
import type { Architecture } from '../architecture';
import type { Design } from '../design';

export const COORDINATES = ['vx', 'vy', 'vz', 'cx', 'cy', 'cz'];

/** In sizes: far more than rounding moves a point between its forms, or a distance that is worked out from it. */
export const SLACK = 1e-10;

/** The legs' relation from the dimensions themselves, so that its enclosure holds the exact one. */
export function relationTerms(design: Design, { volume }: Architecture): Term[] {
  const { legs, centre, size, meanOffset, spread } = design;
  const rows = legs.map(({ base, offset }) => {
    const s = over(minus(offset, meanOffset), spread);
    const [x, y] = [0, 1].map((axis) => over(minus(base[axis], centre[axis]), size));
    return [1, s, x, y, product(s, x), product(s, y)];
  });
  return rows[0].map((_, i) =>
    over(determinantTerm(rows.map((row) => row.toSpliced(i, 1))), (-1) ** i * volume),
  );
}

/** The relation where the axis pierces the base, times v_z². The coordinates are in sizes. */
export function cubicTerm([k0, k1, k2, k3, k4, k5]: readonly Term[]): Term {
  const lever = (plain: Term, offset: Term): Term => minus(product(plain, 'vz'), product(offset, 'cz'));
  const piercing = (c: Term, v: Term): Term => minus(product(c, 'vz'), product(v, 'cz'));
  return sum(
    product(lever(k0, k1), 'vz'),
    product(lever(k2, k4), piercing('cx', 'vx')),
    product(lever(k3, k5), piercing('cy', 'vy')),
  );
}

export function cubicOf({ size }: Design, { relation }: Architecture): (point: Vector) => number {
  const tape = record([cubicTerm(relation)], COORDINATES);
  return (point) =>
    evaluate(
      tape,
      point.map((coordinate) => coordinate / size),
    )?.[0] ?? 0;
}
