import type { Vec3 } from '../vector';

/** The box round a mesh, or round any flat list of x, y and z. */
export function extentOf(vertices: ArrayLike<number>): { readonly centre: Vec3; readonly size: Vec3 } {
  const [x, y, z] = [0, 1, 2].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (let index = axis; index < vertices.length; index += 3) {
      least = Math.min(least, vertices[index]);
      most = Math.max(most, vertices[index]);
    }
    return { centre: (least + most) / 2, size: most - least };
  });
  return { centre: [x.centre, y.centre, z.centre], size: [x.size, y.size, z.size] };
}
