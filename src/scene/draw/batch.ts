import {
  type BufferGeometry,
  Color,
  DynamicDrawUsage,
  Group,
  InstancedMesh,
  type Material,
  Matrix4,
} from 'three';
import type { Vec3 } from '../../geometry/vector';

const FIRST_CAPACITY = 64;

const matrix = new Matrix4();
const parsedColours = new Map<string, Color>();

function parseColour(css: string): Color {
  const colour = parsedColours.get(css) ?? new Color(css);
  parsedColours.set(css, colour);
  return colour;
}

/** Any number of copies of one shape in one draw call, refilled for each frame. */
export class Batch extends Group {
  private mesh: InstancedMesh;
  private filled = 0;

  constructor(geometry: BufferGeometry, material: Material) {
    super();
    this.mesh = this.allocate(geometry, material, FIRST_CAPACITY);
  }

  /** Copies are stored relative to `origin`: single precision would not hold a design far from zero. */
  begin(origin: Vec3): void {
    this.position.set(...origin);
    this.filled = 0;
  }

  /** Adds a copy at a point, with its own axes stretched to the vectors x, y and z. */
  put(at: Vec3, x: Vec3, y: Vec3, z: Vec3, colour: string): void {
    if (this.filled === this.mesh.instanceMatrix.count) this.grow();
    const origin = this.position;
    // prettier-ignore
    matrix.set(
      x[0], y[0], z[0], at[0] - origin.x,
      x[1], y[1], z[1], at[1] - origin.y,
      x[2], y[2], z[2], at[2] - origin.z,
      0, 0, 0, 1,
    );
    this.mesh.setMatrixAt(this.filled, matrix);
    this.mesh.setColorAt(this.filled++, parseColour(colour));
  }

  end(): void {
    const { mesh, filled } = this;
    mesh.count = filled;
    mesh.visible = filled > 0;
    mesh.instanceMatrix.needsUpdate = true;
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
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
