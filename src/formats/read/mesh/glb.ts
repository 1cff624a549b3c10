import { type BufferGeometry, Matrix4, Mesh, type Object3D, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { MILLIMETRES_PER_UNIT } from '../../../design/design';
import { checkTriangleCount, type Corners } from './corners';
import { damaged, unpackGlb } from './gltf';

/** From glTF's metres with Y up. Written out, because the cosine of a quarter turn is not quite 0. */
const TO_DESIGN_FRAME = new Matrix4(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1).scale(
  new Vector3().setScalar(MILLIMETRES_PER_UNIT.m),
);

interface Part {
  readonly geometry: BufferGeometry;
  readonly matrixWorld: Matrix4;
}

/** The triangles of the default scene, where its nodes put them. */
export async function readGlb(bytes: Uint8Array): Promise<Corners> {
  const parts = partsOf(await loadScene(bytes));
  const count = parts.reduce((sum, part) => sum + triangleCount(part), 0);
  checkTriangleCount(count);
  const corners = new Float64Array(9 * count);
  let filled = 0;
  for (const part of parts) {
    placeCorners(part, corners.subarray(filled));
    filled += 9 * triangleCount(part);
  }
  return corners;
}

async function loadScene(bytes: Uint8Array): Promise<Object3D> {
  const { shape, binary } = unpackGlb(bytes);
  const loader = new GLTFLoader().register(() => ({
    name: 'binary chunk',
    loadBufferView(index: number): Promise<ArrayBuffer> {
      const { byteOffset, byteLength } = shape.bufferViews[index];
      return Promise.resolve(new Uint8Array(binary.subarray(byteOffset, byteOffset + byteLength)).buffer);
    },
  }));
  try {
    return (await loader.parseAsync(JSON.stringify(shape), '')).scene;
  } catch {
    throw damaged('its meshes refer to data that it lacks');
  }
}

function partsOf(scene: Object3D): Part[] {
  const parts: Part[] = [];
  scene.traverse((node) => {
    if (node instanceof Mesh) parts.push(node);
  });
  return parts.filter(({ geometry }) => geometry.hasAttribute('position'));
}

function triangleCount({ geometry }: Part): number {
  return Math.floor((geometry.index ?? geometry.getAttribute('position')).count / 3);
}

function placeCorners(part: Part, corners: Float64Array): void {
  const { index } = part.geometry;
  const positions = part.geometry.getAttribute('position');
  const placement = TO_DESIGN_FRAME.clone().multiply(part.matrixWorld);
  const count = 3 * triangleCount(part);
  // A mirror turns triangles inside out, and taking the corners backwards turns them back.
  const mirrored = placement.determinant() < 0;
  const point = new Vector3();
  for (let corner = 0; corner < count; corner++) {
    point.fromBufferAttribute(positions, index ? index.getX(corner) : corner).applyMatrix4(placement);
    point.toArray(corners, 3 * (mirrored ? count - 1 - corner : corner));
  }
}
