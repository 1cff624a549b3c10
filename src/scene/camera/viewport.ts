import { PerspectiveCamera, Vector3 } from 'three';
import type { Line } from '../../geometry/line';
import { add, advance, dot, scale, subtract, unit, type Vec3 } from '../../geometry/vector';
import { toRadians } from '../../math/angle';

/** CSS pixels from the scene's top left corner. */
export type Pixel = readonly [x: number, y: number];

/** Towards the camera in the opening view: from the front, to the right and above. */
export const CORNER_VIEW: Vec3 = unit([0.7, -1, 0.62]);

/** In pixels, the edges of the scene that the status card and the candidate strip cover. */
const COVERED = { top: 72, bottom: 92 };

/** A narrow lens keeps lengths comparable across the picture. */
const FIELD_OF_VIEW = 30;

/** The clipping planes lie this factor nearer and further than the target, whatever the design's size. */
const DEPTH_RANGE = 100;

/** Straight from above or below, a camera with z up has no heading. This slight lean gives it one. */
const LEAN = 1e-5;

/** The camera and its picture. It converts between the world and pixels, in double precision. */
export class Viewport {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  /** What the camera looks at and orbits round. It appears in the middle of the uncovered part. */
  readonly target = new Vector3();
  width = 1;
  height = 1;
  eye: Vec3 = CORNER_VIEW;
  right: Vec3 = [1, 0, 0];
  up: Vec3 = [0, 0, 1];
  forward: Vec3 = [0, 1, 0];

  constructor() {
    this.camera.up.set(0, 0, 1);
    this.look([0, 0, 0], CORNER_VIEW);
  }

  /** The distance at which one unit of length covers one pixel. */
  get focalLength(): number {
    return this.height / 2 / Math.tan(toRadians(FIELD_OF_VIEW) / 2);
  }

  /** The height of the uncovered part. A scene too low to spare its edges uses half of its height. */
  get freeHeight(): number {
    return Math.max(this.height - COVERED.top - COVERED.bottom, this.height / 2);
  }

  get distance(): number {
    return this.camera.position.distanceTo(this.target);
  }

  private get centre(): Pixel {
    return [this.width / 2, (this.height + COVERED.top - COVERED.bottom) / 2];
  }

  resize(width: number, height: number): void {
    [this.width, this.height] = [Math.max(width, 1), Math.max(height, 1)];
    this.refresh();
  }

  /** Looks at `target` from `target + offset`. */
  look(target: Vec3, offset: Vec3): void {
    this.target.set(...target);
    this.camera.position.set(...add(target, offset));
    this.camera.lookAt(this.target);
    this.refresh();
  }

  /** Looks at `target` from a unit direction, and from as far as before. */
  lookFrom([x, y, z]: Vec3, target: Vec3 = this.target.toArray()): void {
    this.look(target, scale([x, Math.hypot(x, y) < LEAN ? -LEAN : y, z], this.distance));
  }

  /** Catches up with a camera that has been moved. */
  refresh(): void {
    const { camera, width, height } = this;
    camera.near = this.distance / DEPTH_RANGE;
    camera.far = this.distance * DEPTH_RANGE;
    camera.setViewOffset(width, height, 0, height / 2 - this.centre[1], width, height);
    camera.updateMatrixWorld();
    const { elements } = camera.matrixWorld;
    const column = (start: number): Vec3 => [elements[start], elements[start + 1], elements[start + 2]];
    [this.right, this.up, this.forward, this.eye] = [column(0), column(4), scale(column(8), -1), column(12)];
  }

  /** The length that covers one pixel at a point. */
  pixelAt(point: Vec3): number {
    return Math.max(dot(subtract(point, this.eye), this.forward), this.camera.near) / this.focalLength;
  }

  /** Undefined behind the camera. */
  project(point: Vec3): Pixel | undefined {
    const offset = subtract(point, this.eye);
    if (dot(offset, this.forward) < this.camera.near) return undefined;
    const [[x, y], pixel] = [this.centre, this.pixelAt(point)];
    return [x + dot(offset, this.right) / pixel, y - dot(offset, this.up) / pixel];
  }

  shows(point: Vec3): boolean {
    const pixel = this.project(point);
    return !!pixel && pixel[0] >= 0 && pixel[0] <= this.width && pixel[1] >= 0 && pixel[1] <= this.height;
  }

  /** The line of sight from the eye through a pixel. */
  rayThrough([x, y]: Pixel): Line {
    const [ahead, centre] = [scale(this.forward, this.focalLength), this.centre];
    const direction = advance(advance(ahead, this.right, x - centre[0]), this.up, centre[1] - y);
    return { point: this.eye, direction: unit(direction) };
  }
}

/** The studio has one scene, as it has one design. */
export const viewport = new Viewport();
