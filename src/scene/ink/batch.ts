import { type BufferGeometry, Color, DynamicDrawUsage, Group, InstancedMesh, type Material } from 'three';
import type { Vec3 } from '../../geometry/vector';

const FIRST_CAPACITY = 64;

const parsedColours = new Map<string, Color>();

export function parseColour(css: string): Color {
  let colour = parsedColours.get(css);
  if (!colour) parsedColours.set(css, (colour = new Color(css)));
  return colour;
}

/** Any number of copies of one shape in one draw call, refilled for each frame. */
export class Batch extends Group {
  private mesh: InstancedMesh;
  private filled = 0;
  /** Copies come in runs of one colour. */
  private last = { css: '', colour: new Color() };

  constructor(geometry: BufferGeometry, material: Material) {
    super();
    this.mesh = this.allocate(geometry, material, FIRST_CAPACITY);
  }

  reshape(geometry: BufferGeometry): void {
    this.mesh.geometry = geometry;
  }

  /** Copies are stored relative to `origin`: single precision would not hold a design far from zero. */
  begin(origin: Vec3): void {
    this.position.set(...origin);
    this.filled = 0;
  }

  /** Adds a copy at a point, with its own axes stretched to the vectors x, y and z, and shrunk towards the origin. */
  // prettier-ignore
  put(at: Vec3, x: Vec3, y: Vec3, z: Vec3, colour: string, shrink: number): void {
    if (this.filled === this.mesh.instanceMatrix.count) this.grow();
    const { array } = this.mesh.instanceMatrix;
    const origin = this.position;
    const i = 16 * this.filled;
    array[i] = shrink * x[0]; array[i + 1] = shrink * x[1]; array[i + 2] = shrink * x[2];
    array[i + 4] = shrink * y[0]; array[i + 5] = shrink * y[1]; array[i + 6] = shrink * y[2];
    array[i + 8] = shrink * z[0]; array[i + 9] = shrink * z[1]; array[i + 10] = shrink * z[2];
    array[i + 12] = shrink * (at[0] - origin.x);
    array[i + 13] = shrink * (at[1] - origin.y);
    array[i + 14] = shrink * (at[2] - origin.z);
    if (colour !== this.last.css) this.last = { css: colour, colour: parseColour(colour) };
    this.mesh.setColorAt(this.filled++, this.last.colour);
  }

  end(): void {
    const { mesh, filled } = this;
    mesh.count = filled;
    this.visible = filled > 0;
    if (!this.visible) return;
    for (const attribute of [mesh.instanceMatrix, mesh.instanceColor]) {
      if (!attribute) continue;
      attribute.clearUpdateRanges();
      attribute.addUpdateRange(0, filled * attribute.itemSize);
      attribute.needsUpdate = true;
    }
  }

  /** Frees the copies' buffers. The shape is shared, and stays. */
  override dispose(): void {
    this.mesh.dispose();
  }

  private grow(): void {
    const full = this.mesh;
    this.mesh = this.allocate(full.geometry, full.material, 2 * this.filled);
    this.mesh.instanceMatrix.array.set(full.instanceMatrix.array);
    this.mesh.instanceColor?.array.set(full.instanceColor?.array ?? []);
    full.removeFromParent().dispose();
  }

  private allocate(
    geometry: BufferGeometry,
    material: Material | Material[],
    capacity: number,
  ): InstancedMesh {
    const mesh = new InstancedMesh(geometry, material, capacity);
    mesh.instanceMatrix.setUsage(DynamicDrawUsage);
    mesh.setColorAt(0, new Color());
    mesh.frustumCulled = false;
    this.add(mesh);
    return mesh;
  }
}
