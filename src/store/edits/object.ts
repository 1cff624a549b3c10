/* Edits of the object that the poses carry. */
import type { MovedObject } from '../../design/fit/moved-object';
import { objectRadiusOf } from '../../design/poses/task';
import type { Mesh } from '../../geometry/solid/mesh';
import { ORIGIN, scale, type Vec3 } from '../../geometry/vector';
import { useDesign } from '../design';
import { posesOf } from './poses';
import { adjustPoses } from './targets';

export type MeshObject = Extract<MovedObject, { shape: 'mesh' }>;

export const setObject = (object: MovedObject | undefined): void => adjustPoses({ object });

/** A new box or disc is sized to suit the poses. No two sides of the box are alike, so that its turns show. */
export function setPlainObject(shape: 'box' | 'disc'): void {
  const radius = objectRadiusOf(posesOf(useDesign.getState().design, 'pose'));
  const part = (share: number): number => Number((share * radius).toPrecision(2));
  setObject(
    shape === 'box'
      ? { shape, size: [part(0.8), part(0.5), part(0.25)] }
      : { shape, radius: part(0.5), thickness: part(0.05) },
  );
}

/** The box round a mesh, in the mesh's own coordinates. */
export function boundsOf({ vertices }: Mesh): { readonly centre: Vec3; readonly size: Vec3 } {
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const values = vertices.filter((_, index) => index % 3 === axis);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { centre: (least + most) / 2, size: most - least };
  });
  return { centre: [x.centre, y.centre, z.centre], size: [x.size, y.size, z.size] };
}

export function centreMesh(mesh: MeshObject): void {
  setObject({ ...mesh, offset: scale(boundsOf(mesh).centre, -1) });
}

/** Scales a mesh about the pose. STL and OBJ files do not say what their unit is. */
export function scaleMesh(mesh: MeshObject, factor: number): void {
  setObject({
    ...mesh,
    vertices: mesh.vertices.map((value) => value * factor),
    offset: scale(mesh.offset ?? ORIGIN, factor),
  });
}
