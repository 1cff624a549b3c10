/* The meshes of a link's spaces. The kernel works in the link's grid, so its tolerances suit any size and place. */
import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import { meshOf, type Own } from '../../geometry/solid/kernel';
import type { Mesh } from '../../geometry/solid/mesh';
import { basisAcross, distance, ORIGIN, subtract, unit, type Vec3 } from '../../geometry/vector';
import type { Capsule } from '../bodies';
import { type Grid, intoGrid, outOfGrid } from './grid';
import type { DesignSpace } from './space';

/** Round a bar. Their corners lie on its surface, and their middles half a percent of the radius inside. */
const FACETS = 32;

/** The kernel hands out seven digits, so details below this share of the grid's length would be torn. */
const FINEST_DETAIL = 2 ** -18;

/** A bar with its radii at even steps from end to end: at least two. */
export interface Spindle {
  readonly bar: Capsule;
  readonly radii: readonly number[];
}

/** The union of a link's spindles and of a closed surface that is given in the grid. */
export function unite(
  kernel: ManifoldToplevel,
  grid: Grid,
  spindles: readonly Spindle[],
  surface?: Mesh,
): DesignSpace {
  const owned: { delete(): void }[] = [];
  const own: Own = (held) => {
    owned.push(held);
    return held;
  };
  try {
    const pieces = spindles.map((spindle) => turned(kernel, own, grid, spindle));
    if (surface?.triangles.length) {
      const [vertProperties, triVerts] = [
        Float32Array.from(surface.vertices),
        Uint32Array.from(surface.triangles),
      ];
      pieces.push(own(new kernel.Manifold(new kernel.Mesh({ numProp: 3, vertProperties, triVerts }))));
    }
    const union = own(own(kernel.Manifold.union(pieces)).asOriginal());
    const solid = own(union.simplify(FINEST_DETAIL * Math.max(...grid.size)));
    return {
      link: spindles[0].bar.link,
      mesh: meshOutOfGrid(grid, meshOf(solid, ORIGIN, 1)),
      volume: solid.volume() * grid.cell ** 3,
    };
  } finally {
    for (const held of owned) held.delete();
  }
}

function turned(kernel: ManifoldToplevel, own: Own, grid: Grid, { bar, radii }: Spindle): Manifold {
  const [from, to] = [intoGrid(grid, bar.from), intoGrid(grid, bar.to)];
  const span = distance(from, to);
  const direction: Vec3 = span > 0 ? unit(subtract(to, from)) : [0, 0, 1];
  const side = radii.map((radius, index): [number, number] => [
    radius / grid.cell,
    (span * index) / (radii.length - 1),
  ]);
  const cap = ([radius, place]: readonly number[], outwards: number): [number, number][] =>
    Array.from({ length: FACETS / 4 }, (_, index) => {
      const angle = (2 * Math.PI * index) / FACETS;
      return [radius * Math.sin(angle), place + outwards * radius * Math.cos(angle)];
    });
  const profile = [...cap(side[0], -1), ...side, ...cap(side[side.length - 1], 1).reverse()];
  const [x, y] = basisAcross(direction);
  const upright = own(own(new kernel.CrossSection([profile])).revolve(FACETS));
  return own(upright.transform([...x, 0, ...y, 0, ...direction, 0, ...from, 1]));
}

function meshOutOfGrid(grid: Grid, { vertices, triangles }: Mesh): Mesh {
  const moved: number[] = [];
  for (let i = 0; i < vertices.length; i += 3) {
    moved.push(...outOfGrid(grid, [vertices[i], vertices[i + 1], vertices[i + 2]]));
  }
  return { vertices: moved, triangles };
}
