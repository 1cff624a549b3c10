/* Edits of the object that the poses carry. */
import type { MovedObject } from '../../design/fit/moved-object';
import { objectRadiusOf } from '../../design/poses/task';
import { extentOf } from '../../geometry/solid/extent';
import { ORIGIN, scale } from '../../geometry/vector';
import { roundedTo } from '../../math/numbers/digits';
import { useDesign } from '../design';
import { posesOf } from './poses';
import { adjustPoses } from './targets';

export type MeshObject = Extract<MovedObject, { shape: 'mesh' }>;

export const setObject = (object: MovedObject | undefined): void => adjustPoses({ object });

/** A new box or disc is sized to suit the poses. No two sides of the box are alike, so that its turns show. */
export function setPlainObject(shape: 'box' | 'disc'): void {
  const radius = objectRadiusOf(posesOf(useDesign.getState().design, 'pose'));
  const part = (share: number): number => roundedTo(share * radius, 2);
  setObject(
    shape === 'box'
      ? { shape, size: [part(0.8), part(0.5), part(0.25)] }
      : { shape, radius: part(0.5), thickness: part(0.05) },
  );
}

export const centred = (mesh: MeshObject): MeshObject => ({
  ...mesh,
  offset: scale(extentOf(mesh.vertices).centre, -1),
});

/** About the origin of its frame. STL and OBJ files do not say what their unit is. */
export const scaled = (mesh: MeshObject, factor: number): MeshObject => ({
  ...mesh,
  vertices: mesh.vertices.map((value) => value * factor),
  offset: scale(mesh.offset ?? ORIGIN, factor),
});
