import { BufferGeometry, Float32BufferAttribute, Mesh as Figure } from 'three';
import { STLExporter } from 'three/addons/exporters/STLExporter.js';
import { roundedApart } from '../../../bodies/spaces/rounding';
import type { DesignSpace } from '../../../bodies/spaces/space';
import { type Mesh, verticesOf } from '../../../geometry/solid/mesh';
import type { Machine, OutputFile } from '../../machine';
import { spacesOf } from '../../workshop/spaces';
import { type MeshFrame, meshFrameOf } from '../mesh-frame';

const HEADER_BYTES = 80;

/** For each link, its carved space and its safe cylinders, as binary STL in the frame of the STL parts. */
export async function write(machine: Machine, stem: string): Promise<OutputFile[]> {
  const { carved, cylinders } = await spacesOf(machine);
  const frame = meshFrameOf(machine);
  const filesOf = (kind: string, spaces: readonly DesignSpace[]): OutputFile[] =>
    spaces.map(({ link, mesh }) => ({
      name: `${stem}-${machine.linkage.links[link]}-${kind}.stl`,
      mediaType: 'model/stl',
      bytes: stlOf(mesh, frame),
    }));
  return [...filesOf('space', carved), ...filesOf('cylinders', cylinders)];
}

function stlOf(mesh: Mesh, { place, title }: MeshFrame): Uint8Array<ArrayBuffer> {
  const positions = new Float32BufferAttribute(roundedApart(verticesOf(mesh).map(place)).flat(), 3);
  const geometry = new BufferGeometry().setAttribute('position', positions).setIndex([...mesh.triangles]);
  const bytes = new Uint8Array(new STLExporter().parse(new Figure(geometry), { binary: true }).buffer);
  new TextEncoder().encodeInto(title.padEnd(HEADER_BYTES), bytes.subarray(0, HEADER_BYTES));
  return bytes;
}
