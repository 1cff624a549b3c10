/* A z-buffer, so that pictures need neither a browser nor a graphics card. */
import { type Camera, type Placed, projectMesh } from './camera';

/** Samples along each side of a pixel. */
export const SAMPLES = 2;
/** The length of a stored normal. */
export const NORMAL = 127;

/** What is nearest to the eye at each sample, row after row. */
export class Raster {
  readonly width: number;
  readonly height: number;
  /** The index of the subject plus one, or 0 for the paper. */
  readonly owners: Uint16Array;
  /** In samples. */
  readonly depths: Float32Array;
  /** x, y and z for each sample. */
  readonly normals: Int8Array;

  constructor(camera: Camera, subjects: readonly Placed[]) {
    this.width = SAMPLES * camera.width;
    this.height = SAMPLES * camera.height;
    this.owners = new Uint16Array(this.width * this.height);
    this.depths = new Float32Array(this.owners.length).fill(Infinity);
    this.normals = new Int8Array(3 * this.owners.length);
    subjects.forEach((subject, index) => {
      const points = projectMesh(camera, subject);
      const { triangles } = subject.mesh;
      for (let at = 0; at < triangles.length; at += 3) {
        this.fill(points, 3 * triangles[at], 3 * triangles[at + 1], 3 * triangles[at + 2], index + 1);
      }
    });
  }

  /** Whether anything is drawn at this place of the picture, in pixels. */
  covers(x: number, y: number): boolean {
    return this.owners[Math.floor(SAMPLES * y) * this.width + Math.floor(SAMPLES * x)] > 0;
  }

  // prettier-ignore
  private fill(points: Float64Array, a: number, b: number, c: number, owner: number): void {
    const { width, height, owners, depths, normals } = this;
    const ax = SAMPLES * points[a], ay = SAMPLES * points[a + 1], az = SAMPLES * points[a + 2];
    const bx = SAMPLES * points[b], by = SAMPLES * points[b + 1], bz = SAMPLES * points[b + 2];
    const cx = SAMPLES * points[c], cy = SAMPLES * points[c + 1], cz = SAMPLES * points[c + 2];
    const nz = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    if (nz >= 0) return;
    const nx = (by - ay) * (cz - az) - (bz - az) * (cy - ay);
    const ny = (bz - az) * (cx - ax) - (bx - ax) * (cz - az);
    const stored = NORMAL / Math.sqrt(nx * nx + ny * ny + nz * nz);

    const bottom = Math.min(height, Math.ceil(Math.max(ay, by, cy)));
    for (let y = Math.max(0, Math.ceil(Math.min(ay, by, cy))); y < bottom; y++) {
      // Seen from outside, the edges that run down bound a row on the left, and those that run up on the right.
      const left = Math.min(crossing(ax, ay, bx, by, y), crossing(bx, by, cx, cy, y), crossing(cx, cy, ax, ay, y));
      const right = Math.min(crossing(bx, by, ax, ay, y), crossing(cx, cy, bx, by, y), crossing(ax, ay, cx, cy, y));
      for (let x = Math.max(0, Math.ceil(left)); x < right && x < width; x++) {
        const at = y * width + x;
        const depth = az - (nx * (x - ax) + ny * (y - ay)) / nz;
        if (depth >= depths[at]) continue;
        depths[at] = depth;
        owners[at] = owner;
        normals[3 * at] = stored * nx;
        normals[3 * at + 1] = stored * ny;
        normals[3 * at + 2] = stored * nz;
      }
    }
  }
}

/** Where an edge from its upper end to its lower end crosses a row, or Infinity. */
function crossing(x0: number, y0: number, x1: number, y1: number, y: number): number {
  return y0 <= y && y < y1 ? x0 + ((x1 - x0) * (y - y0)) / (y1 - y0) : Infinity;
}
