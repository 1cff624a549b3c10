/* Capsules united into one solid. This file alone handles manifold's wasm objects, and frees them all. */
import loadManifold, { type Manifold, type ManifoldToplevel } from 'manifold-3d';
import type { Capsule } from '../../bodies/bodies';
import { advance, scale, subtract, type Vec3 } from '../../geometry/vector';

/** Anticlockwise as seen from outside. */
export type Triangle = readonly [Vec3, Vec3, Vec3];

/** Facets round a bar. Their corners lie on the capsule, and their middles under 1 % of the radius inside. */
const SEGMENTS = 48;

let kernel: Promise<ManifoldToplevel> | undefined;

async function startKernel(): Promise<ManifoldToplevel> {
  try {
    const started = await loadManifold();
    started.setup();
    return started;
  } catch (error) {
    // A download that failed may succeed next time.
    kernel = undefined;
    throw error;
  }
}

/** The closed surface of the capsules' union, cleared of details smaller than `finest`. */
export async function uniteCapsules(capsules: readonly Capsule[], finest: number): Promise<Triangle[]> {
  const { Manifold: solids } = await (kernel ??= startKernel());
  const owned: Manifold[] = [];
  const own = (solid: Manifold): Manifold => {
    owned.push(solid);
    return solid;
  };

  // The kernel works near the origin at radius 1, so its tolerances suit a design of any size and place.
  const [{ from: origin, radius: size }] = capsules;
  const ball = (centre: Vec3, radius: number): Manifold =>
    own(own(solids.sphere(radius / size, SEGMENTS)).translate(scale(subtract(centre, origin), 1 / size)));
  try {
    const hulls = capsules.map(({ from, to, radius }) =>
      own(solids.hull([ball(from, radius), ball(to, radius)])),
    );
    const mesh = own(own(own(solids.union(hulls)).asOriginal()).simplify(finest / size)).getMesh();
    const corner = (index: number): Vec3 => {
      const [x, y, z] = mesh.position(mesh.triVerts[index]);
      return advance(origin, [x, y, z], size);
    };
    return Array.from({ length: mesh.numTri }, (_, i) => [
      corner(3 * i),
      corner(3 * i + 1),
      corner(3 * i + 2),
    ]);
  } finally {
    for (const solid of owned) solid.delete();
  }
}
