import { BufferGeometry, CircleGeometry, Float32BufferAttribute, Matrix4 } from 'three';
import { UNIT_AXES, advance, dot, scale, type Vec3 } from '../../geometry/vector';
import { axesOf, type Plane } from '../model/plane';
import { roundStep, snapTo } from '../round';

/** A grid whose lines lie at round coordinates. */
export interface Floor {
  /** Takes `GRID` to its place. */
  readonly matrix: Matrix4;
  readonly spacing: number;
}

/** Cells from the grid's centre to its rim. */
const REACH = 12;

/** A cell is at most this share of the camera's distance. */
const CELL_SHARE = 1 / 20;

/** For a camera at `distance` from the points: the grid in their plane if they have one, else just below them. */
export function floorFor(points: readonly Vec3[], distance: number, plane?: Plane): Floor {
  const spacing = roundStep(distance * CELL_SHARE);
  const normal = plane?.direction ?? UNIT_AXES[2];
  const [right, up] = axesOf(normal);
  const least = (way: Vec3): number =>
    points.reduce((low, point) => Math.min(low, dot(point, way)), Infinity);
  const middle = (way: Vec3): number => snapTo((least(way) - least(scale(way, -1))) / 2, spacing);
  const height = plane ? dot(plane.point, normal) : Math.floor(least(normal) / spacing) * spacing;
  const centre = advance(advance(scale(normal, height), right, middle(right)), up, middle(up));
  const columns = [right, up, normal].flatMap((way) => [...scale(way, spacing), 0]);
  return { matrix: new Matrix4().fromArray([...columns, ...centre, 1]), spacing };
}

/** Fills the grid, to show a plane that is sketched on. */
export const SHEET = new CircleGeometry(REACH, 96);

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
