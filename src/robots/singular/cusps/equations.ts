/*
 * At a cusp three solutions merge: A has a kernel, and it is tangent to the singular locus (Whitney, 1955). The
 * kernel's direction v is an unknown, so the equations are F = 0, A v = 0, |v| = 1 and ∇det A · v = 0.
 */
import { solveLinear } from '../../../math/dense/lu';
import { inner, type Matrix, type Vector, zeros } from '../../../math/dense/matrix';
import { svd, type Svd, svdOfColumns } from '../../../math/dense/svd';
import { boxOf } from '../../../math/intervals/box';
import { Krawczyk } from '../../../math/intervals/krawczyk';
import { jacobian } from '../../../math/terms/differentiate';
import { minus, product, square, sum, type Term } from '../../../math/terms/term';
import { linearise, type Linearised, shifted, type System } from '../../kinematics/system';
import type { Variable } from '../../model/robot';
import { namesOf } from '../../model/variables';
import { detAOf } from '../../spaces/branch';
import { extended } from '../trace';

export interface CuspSystem {
  readonly plain: System;
  /** Its variables end with the kernel's direction, in the units of the pose and the passive variables. */
  readonly system: System;
  readonly equations: readonly Term[];
}

/** Half-widths of the boxes that Krawczyk's test is tried on, in the variables' units. */
const RADII = [1e-7, 1e-10];
/** Newton's method leaves a degenerate point some 1e-5 off, and as much of a singular value that should vanish. */
const RANK_LOST = 1e-3;
/** How far to go along the kernel, in the variables' units, to read the order of contact; and the steps to get there. */
const [PROBE, CHORD_STEPS] = [0.01, 12];
/** A residual that is no more than this so far along the kernel is that of a self-motion. */
const NO_RESIDUAL = 1e-13;

export function cuspSystemOf(plain: System): CuspSystem {
  const { mode, units } = plain;
  const names = namesOf([...mode.pose, ...mode.passive]);
  const kernel = names.map((name): Variable => ({
    name: `along ${name}`,
    label: name,
    quantity: 'number',
    range: [-1, 1],
  }));
  const slopes = jacobian([...mode.constraints, detAOf(mode)], names).map((row) =>
    sum(...row.map((slope, i) => product(slope, units[i], kernel[i].name))),
  );
  const further = [...slopes, minus(sum(...namesOf(kernel).map(square)), 1)];
  return { plain, system: extended(plain, further, kernel), equations: [...mode.constraints, ...further] };
}

const matrixA = ({ unknowns }: System, { rows }: Linearised): Matrix =>
  rows.map((row) => row.slice(0, unknowns.direct.length));

function decomposed(plain: System, values: Vector): Svd | undefined {
  const point = linearise(plain, values);
  return point && svd(matrixA(plain, point));
}

/** A configuration, followed by the direction in which the actuators hold it least. */
export function withKernel({ plain }: CuspSystem, values: Vector): Vector | undefined {
  const kernel = decomposed(plain, values)?.right.at(-1);
  return kernel && [...values, ...kernel];
}

/** Tells whether bounds prove that one solution of the cusp equations, and that a regular one, lies at a point. */
export function proverOf(
  { system, equations }: CuspSystem,
  free: readonly number[],
): (values: Vector) => boolean {
  const names = namesOf(system.variables);
  const held = [...names.keys()].filter((column) => !free.includes(column));
  const [unknowns, known] = [free, held].map((columns) => columns.map((column) => names[column]));
  const krawczyk = new Krawczyk(equations, unknowns, { held: known });
  return (values) =>
    RADII.some((radius) => {
      const around = (column: number): [number, number] => {
        const reach = free.includes(column) ? radius * system.units[column] : 0;
        return [values[column] - reach, values[column] + reach];
      };
      return krawczyk.test(boxOf([...free, ...held].map(around))) === 'one root';
    });
}

/**
 * How many solutions merge at a singular configuration: 4 stands for four or more, and Infinity for a self-motion.
 * With one direction lost, the constraints reduce to one equation along it, and this is the order of its root.
 */
export function mergingAt(plain: System, values: Vector): number {
  const start = linearise(plain, values);
  if (!start) return 0;
  const matrix = matrixA(plain, start);
  const { values: gains, right } = svd(matrix);
  const count = matrix.length;
  if (gains[count - 2] < RANK_LOST) return 4;
  const [kernel, lost] = [right[count - 1], svdOfColumns(matrix).right[count - 1]];
  const bordered = [...matrix.map((row, i) => [...row, lost[i]]), [...kernel, 0]];
  const padded = (offset: Vector): Vector => [...offset.slice(0, count), ...zeros(values.length - count)];

  function residualAt(distance: number): number {
    let point = linearise(plain, shifted(plain, values, padded(kernel), distance));
    for (let step = 0; point && step < CHORD_STEPS; step++) {
      const correction = solveLinear(bordered, [...point.residuals, 0]) ?? zeros(count);
      point = linearise(plain, shifted(plain, point.values, padded(correction), -1));
    }
    return point ? Math.abs(inner(lost, point.residuals)) : 0;
  }
  const [near, far] = [PROBE, 2 * PROBE].map((distance) => residualAt(distance) + residualAt(-distance));
  return far < NO_RESIDUAL ? Infinity : Math.min(4, Math.round(Math.log2(far / near)));
}
