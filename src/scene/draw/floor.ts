import { BufferGeometry, Float32BufferAttribute } from 'three';
import type { Vec3 } from '../../geometry/vector';
import { roundStep, snapTo } from '../round';

/** A level grid whose lines lie at round coordinates. */
export interface Floor {
  readonly centre: Vec3;
  readonly spacing: number;
}

/** Cells from the grid's centre to its rim. */
const REACH = 12;

/** A cell is at most this share of the camera's distance. */
const CELL_SHARE = 1 / 20;

/** The floor just below the points, for a camera at `distance` from them. */
export function floorUnder(points: readonly Vec3[], distance: number): Floor {
  const spacing = roundStep(distance * CELL_SHARE);
  const least = (axis: number): number => points.reduce((low, point) => Math.min(low, point[axis]), Infinity);
  const most = (axis: number): number =>
    points.reduce((high, point) => Math.max(high, point[axis]), -Infinity);
  const middle = (axis: number): number => snapTo((least(axis) + most(axis)) / 2, spacing);
  return { centre: [middle(0), middle(1), Math.floor(least(2) / spacing) * spacing], spacing };
}

/** Unit cells that fade towards a round rim. */
export const GRID = grid();

function grid(): BufferGeometry {
  const [positions, colours]: number[][] = [[], []];
  function corner(x: number, y: number): void {
    positions.push(x, y, 0);
    colours.push(1, 1, 1, Math.max(0, 1 - (Math.hypot(x, y) / REACH) ** 2));
  }
  for (let line = -REACH; line <= REACH; line++) {
    for (let cell = -REACH; cell < REACH; cell++) {
      for (const end of [cell, cell + 1]) corner(line, end);
      for (const end of [cell, cell + 1]) corner(end, line);
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 4));
}
