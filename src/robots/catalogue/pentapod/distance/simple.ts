/*
 * The singular poses of an LO or LP design: a hyperplane, and a quadric a² = b², where a and b are the lengths of a
 * point's parts in two planes at right angles. The axis may stretch, which only brings them nearer.
 */
import { norm, type Vector } from '../../../../math/dense/matrix';
import { Enclosure } from '../../../../math/intervals/enclosure';
import { record } from '../../../../math/terms/tape';
import { type Architecture, type Factors, relationOf } from '../architecture';
import type { Design } from '../design';
import { type Obstacle, type Pedal, separation } from '../optimiser/terrain';
import { relationTerms, SLACK } from './cubic';

export const PEDAL_NAMES = ['Hyperplane', 'Quadric, near', 'Quadric, far', 'Vertex plane of the quadric'];

/** What rounding adds to the misfit of the factors. */
const ROUNDING = 32 * Number.EPSILON;

export function simpleObstacle(design: Design, architecture: Architecture, factors: Factors): Obstacle {
  const { size } = design;
  const [lean, height] = factors.level;
  const steepness = Math.hypot(...factors.normal);
  const [nx, ny] = factors.normal.map((part) => part / steepness);
  const [slant, reach] = [factors.slant, factors.reach].map((part) => (part * size) / steepness);
  const misfit = misfitOf(design, architecture, factors);

  /** The signed distance from the hyperplane, and the two parts. */
  function partsOf([vx, vy, vz, cx, cy, cz]: Vector): { above: number; plus: Vector; minus: Vector } {
    const [heading, beside] = [nx * vx + ny * vy - slant, nx * cx + ny * cy - reach];
    return {
      above: lean * vz + height * cz,
      plus: [(cz + heading) * Math.SQRT1_2, (vz - beside) * Math.SQRT1_2],
      minus: [(cz - heading) * Math.SQRT1_2, (vz + beside) * Math.SQRT1_2],
    };
  }

  function pedals(point: Vector): Pedal[] {
    const { above, plus, minus } = partsOf(point);
    const [vx, vy, vz, cx, cy, cz] = point;
    const [a, b] = [norm(plus), norm(minus)];
    function withParts(first: number, second: number): Vector {
      const [p, m] = [change(plus, first), change(minus, second)];
      const [heading, beside] = [p[0] - m[0], m[1] - p[1]];
      return [
        vx + nx * heading,
        vy + ny * heading,
        vz + p[1] + m[1],
        cx + nx * beside,
        cy + ny * beside,
        cz + p[0] + m[0],
      ];
    }
    return [
      [vx, vy, vz - lean * above, cx, cy, cz - height * above],
      withParts((a + b) / 2, (a + b) / 2),
      withParts((a - b) / 2, (b - a) / 2),
      withParts(0, 0),
    ].map((pedal) => ({ point: pedal, distance: separation(point, pedal) }));
  }

  /**
   * The factored cubic is in proportion to the product of the three distances, and none shrinks faster than one moves.
   * The ball gives way until that product outweighs all that the design's own cubic can differ by.
   */
  function clearance(point: Vector): number {
    const { above, plus, minus } = partsOf(point);
    const [a, b] = [norm(plus) * Math.SQRT1_2, norm(minus) * Math.SQRT1_2];
    const [flat, near, far] = [Math.abs(above) / size, Math.abs(a - b) / size, (a + b) / size];
    const nearest = Math.min(flat, near);
    const extent = norm(point) / size + nearest;
    const difference = misfit * extent * extent * (2 + 8 * extent);
    const rounding = SLACK * (1 + extent + far);
    for (let gap = rounding; gap < nearest; gap *= 4) {
      const radius = nearest - gap;
      if (steepness * (flat - radius) * (near - radius) * (far - radius) > difference)
        return Math.max(0, radius - rounding) * size;
    }
    return 0;
  }
  return { pedals, clearance };
}

/** What brings a part to this length, over √2. A part of no length may go any way. */
function change(part: Vector, wanted: number): Vector {
  const length = norm(part);
  return (length > 0 ? part.map((value) => value / length) : [1, 0]).map(
    (value) => value * (wanted - length) * Math.SQRT1_2,
  );
}

/** A bound on how far any coefficient of the exact relation is from that of the factors. */
function misfitOf(design: Design, architecture: Architecture, factors: Factors): number {
  const exact = new Enclosure(record(relationTerms(design, architecture), []));
  if (exact.over(new Float64Array()) !== 'everywhere') return Infinity;
  const ideal = relationOf(factors);
  return ROUNDING + Math.max(...exact.bounds.map((end, i) => Math.abs(end - ideal[i >> 1])));
}
