import { cornersOf, type Mesh } from '../../geometry/solid/mesh';
import { cross, subtract, unit } from '../../geometry/vector';

const BYTES = { header: 80, count: 4, triangle: 50 };

export function binaryStl(title: string, mesh: Mesh): Uint8Array<ArrayBuffer> {
  const triangles = cornersOf(mesh);
  const start = BYTES.header + BYTES.count;
  const bytes = new Uint8Array(start + BYTES.triangle * triangles.length);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto(title.padEnd(BYTES.header), bytes.subarray(0, BYTES.header));
  view.setUint32(BYTES.header, triangles.length, true);
  triangles.forEach(([a, b, c], index) => {
    const normal = unit(cross(subtract(b, a), subtract(c, a)));
    [...normal, ...a, ...b, ...c].forEach((value, slot) => {
      view.setFloat32(start + BYTES.triangle * index + Float32Array.BYTES_PER_ELEMENT * slot, value, true);
    });
  });
  return bytes;
}
