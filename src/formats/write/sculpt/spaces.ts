import { BufferGeometry, Float32BufferAttribute, Mesh as Figure } from 'three';
import { STLExporter } from 'three/addons/exporters/STLExporter.js';
import type { DesignSpace } from '../../../bodies/spaces/space';
import { type Mesh, verticesOf } from '../../../geometry/solid/mesh';
import type { Vec3 } from '../../../geometry/vector';
import type { Machine, OutputFile } from '../../machine';
import { spacesOf } from '../../workshop/spaces';
import { type MeshFrame, meshFrameOf } from './frame';

const HEADER_BYTES = 80;

/** One step of single precision, as a share of the number. */
const LAST_DIGIT = 2 ** -23;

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

/** A reader joins corners that are equal in single precision, which would tear the surface. So none are left so. */
function roundedApart(points: readonly Vec3[]): Vec3[] {
  const step = LAST_DIGIT * points.reduce((most, [x]) => Math.max(most, Math.abs(x)), 0);
  const taken = new Set<string>();
  return points.map(([x, y, z]) => {
    for (let shift = 0; ; shift += step) {
      const corner: Vec3 = [Math.fround(x + shift), Math.fround(y), Math.fround(z)];
      if (taken.has(corner.join())) continue;
      taken.add(corner.join());
      return corner;
    }
  });
}
