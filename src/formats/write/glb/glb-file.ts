/* What the GLBs of linkages and robots share. */
import {
  type AnimationClip,
  type BufferGeometry,
  Group,
  Mesh,
  MeshStandardMaterial,
  type MeshStandardMaterialParameters,
  type Object3D,
  Scene,
} from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { MILLIMETRES_PER_UNIT, type Units } from '../../../design/design';
import type { Pose } from '../../../geometry/pose';
import { alignSign, NO_ROTATION } from '../../../geometry/quaternion';
import type { OutputFile } from '../../machine';
import { provideFileReader } from '../file-reader';

/** The metalness of bought parts. A full metal would be black in a viewer that has nothing to mirror. */
export const STEEL = 0.5;

interface Model {
  readonly name: string;
  readonly units: Units;
  readonly nodes: readonly Object3D[];
  readonly animations: AnimationClip[];
}

export async function glbFile({ name, units, nodes, animations }: Model, stem: string): Promise<OutputFile> {
  // glTF is in metres with Y up. Below this node everything keeps the design's units and axes.
  const root = new Group().add(...nodes).rotateX(-Math.PI / 2);
  root.name = name;
  root.scale.setScalar(MILLIMETRES_PER_UNIT[units] / 1000);

  provideFileReader();
  const glb = await new GLTFExporter().parseAsync(new Scene().add(root), {
    binary: true,
    trs: true,
    animations,
  });
  if (!(glb instanceof ArrayBuffer)) throw new Error('The glTF exporter returned no binary file.');
  return { name: `${stem}.glb`, mediaType: 'model/gltf-binary', bytes: new Uint8Array(glb) };
}

export function painted(
  name: string,
  geometry: BufferGeometry,
  look: MeshStandardMaterialParameters,
): Object3D {
  const mesh = new Mesh(geometry, new MeshStandardMaterial({ name, roughness: 0.55, ...look }));
  mesh.name = name;
  return mesh;
}

/** Some viewers blend the long way round when neighbouring quaternions differ in sign. */
export function unbrokenRotations(poses: readonly Pose[]): number[] {
  let previous = NO_ROTATION;
  return poses.flatMap(({ quaternion }) => (previous = alignSign(quaternion, previous)));
}
