/* How the thresholds β depend on where the base's third corner lies. */
import { patchOf } from '../../../../math/level-sets/cells';
import { cellCentre, type Grid, gridOver, sampleNodes } from '../../../../math/level-sets/grid';
import { zeroCurves } from '../../../../math/level-sets/zero-set';
import type { Stepwise } from '../../../../math/stepwise';
import type { Mark } from '../../../model/study';
import { sheet } from '../../rps/legs/reporting';
import { betasOf } from './deltoid';
import type { Triangle } from './glide';
import type { Picture } from './pictures';

const NAMES = ['β₁', 'β₂', 'β₃'];
const COUNTS = ['No cusps', '1 cusp', '2 cusps', '3 cusps'];
const CELLS = { flat: 160, solid: 60 };
/** The map begins at this share of its height, since a flat triangle's thresholds are infinite. */
const FLATTEST = 0.02;
/** The surfaces are cut off at so many times the present triangle's greatest threshold. */
const CEILING = 3;

/** Round the first side's middle, about which the map is alike, and wide enough for the present corner. */
function gridFor({ b, d, h }: Triangle, cells: number): Grid {
  const reach = Math.max(2 * b, 1.25 * Math.abs(d - b / 2), 1.25 * h);
  return gridOver(
    [
      [b / 2 - reach, b / 2 + reach],
      [Math.min(FLATTEST * reach, h), reach],
    ],
    cells,
  );
}

/** The number of cusps in the slice at this ρ₁². */
export function* cuspCountMap(triangle: Triangle, level: number): Stepwise<Picture> {
  const grid = gridFor(triangle, CELLS.flat);
  const betasAt = ([d, h]: readonly number[]): number[] => betasOf({ ...triangle, d, h });
  const counts = new Uint8Array(CELLS.flat ** 2);
  for (let cell = 0; cell < counts.length; cell++) {
    counts[cell] = betasAt(cellCentre(grid, cell)).filter((beta) => beta < level).length;
    if (cell % CELLS.flat === 0) yield;
  }
  const marks = COUNTS.flatMap((name, count): Mark[] =>
    counts.includes(count)
      ? [{ shape: 'surface', name, colour: count, ...patchOf(grid, (cell) => counts[cell] === count) }]
      : [],
  );
  for (const k of NAMES.keys()) {
    const samples = yield* sampleNodes(grid, (corner) => betasAt(corner)[k] - level);
    for (const points of zeroCurves(grid, samples))
      marks.push({ shape: 'curve', name: 'A threshold is ρ₁²', colour: 'muted', points });
  }
  return {
    marks: [
      ...marks,
      { shape: 'points', name: 'This robot', colour: 'accent', points: [[triangle.d, triangle.h, 0]] },
    ],
    space: {
      name: "The base's third corner",
      axes: ['d', 'h', ''],
      quantities: ['length', 'length', 'number'],
    },
  };
}

export function betaSurfaces(triangle: Triangle): Picture {
  const { low, high } = gridFor(triangle, CELLS.solid);
  const own = betasOf(triangle);
  const ceiling = CEILING * own[2];
  const surfaces = NAMES.map((name, k): Mark => {
    const { vertices, triangles } = sheet(
      (u, v) => {
        const [d, h] = [u, v].map((share, axis) => low[axis] + share * (high[axis] - low[axis]));
        return [d, h, betasOf({ ...triangle, d, h })[k]];
      },
      CELLS.solid,
      CELLS.solid,
    );
    const isLow = (corner: number): boolean => vertices[3 * triangles[corner] + 2] <= ceiling;
    const kept = triangles.filter((_, at) => [0, 1, 2].every((corner) => isLow(at - (at % 3) + corner)));
    const capped = vertices.map((value, at) => (at % 3 === 2 ? Math.min(value, ceiling) : value));
    return { shape: 'surface', name, colour: k, vertices: capped, triangles: kept };
  });
  return {
    marks: [
      ...surfaces,
      {
        shape: 'points',
        name: 'This robot',
        colour: 'accent',
        points: own.map((beta) => [triangle.d, triangle.h, beta]),
      },
    ],
    space: {
      name: 'Thresholds',
      axes: ['d', 'h', 'β'],
      quantities: ['length', 'length', 'number'],
      bounds: [
        [low[0], 0, 0],
        [high[0], high[1], ceiling],
      ],
    },
  };
}
