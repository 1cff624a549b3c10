import { Group, Scene } from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { MILLIMETRES_PER_UNIT } from '../../design/design';
import type { Machine, OutputFile } from '../machine';
import { provideFileReader } from './file-reader';
import { cycleClip, linkNodes } from './glb-nodes';

export async function write(machine: Machine, stem: string): Promise<OutputFile[]> {
  const links = linkNodes(machine);
  // glTF is in metres with Y up. Below this node everything keeps the design's units and axes.
  const root = new Group().add(...links).rotateX(-Math.PI / 2);
  root.name = machine.name ?? 'Linkage';
  root.scale.setScalar(MILLIMETRES_PER_UNIT[machine.units] / 1000);

  provideFileReader();
  const animations = [cycleClip(machine.linkage, links)];
  const glb = await new GLTFExporter().parseAsync(new Scene().add(root), { binary: true, animations });
  if (!(glb instanceof ArrayBuffer)) throw new Error('The glTF exporter returned no binary file.');
  return [{ name: `${stem}.glb`, mediaType: 'model/gltf-binary', bytes: new Uint8Array(glb) }];
}
