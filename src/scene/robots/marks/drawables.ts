/* Lines, dots and meshes by the thousand. Each takes one draw call, and is filled only when its content changes. */
import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  LinearFilter,
  Mesh,
  MeshPhongMaterial,
  Points,
  PointsMaterial,
} from 'three';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Vec3 } from '../../../geometry/vector';
import { parseColour } from '../../ink/batch';
import type { Segment } from '../../../robots/figure/outline';

export class Strokes extends LineSegments2 {
  constructor() {
    super();
    [this.frustumCulled, this.visible] = [false, false];
    [this.material.transparent, this.material.depthWrite] = [true, false];
  }

  fill(segments: readonly Segment[]): void {
    this.visible = segments.length > 0;
    if (!this.visible) return;
    this.geometry.dispose();
    this.geometry = new LineSegmentsGeometry().setPositions(Float32Array.from(segments.flat(2)));
  }

  /** `pitch` is the length from the start of one dash to the next. */
  dash(pitch: number): void {
    if (!this.visible) return;
    [this.material.dashed, this.material.dashSize, this.material.gapSize] = [true, 0.6 * pitch, 0.4 * pitch];
    this.computeLineDistances();
  }

  paint(colour: string, width: number, opacity: number): void {
    this.material.color.copy(parseColour(colour));
    [this.material.linewidth, this.material.opacity] = [width, opacity];
  }

  override dispose(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}

const DISC_PIXELS = 32;

/** It makes the square of a point round. */
const DISC = new DataTexture(
  Uint8Array.from({ length: 4 * DISC_PIXELS ** 2 }, (_, byte) => {
    const [column, row] = [(byte >> 2) % DISC_PIXELS, Math.floor((byte >> 2) / DISC_PIXELS)];
    const middle = (DISC_PIXELS - 1) / 2;
    return byte % 4 < 3 || Math.hypot(column - middle, row - middle) <= middle ? 255 : 0;
  }),
  DISC_PIXELS,
  DISC_PIXELS,
);
[DISC.magFilter, DISC.minFilter, DISC.needsUpdate] = [LinearFilter, LinearFilter, true];

const cornersAt = (coordinates: Float32Array): BufferGeometry =>
  new BufferGeometry().setAttribute('position', new BufferAttribute(coordinates, 3));

export class Dots extends Points<BufferGeometry, PointsMaterial> {
  constructor() {
    super(
      undefined,
      new PointsMaterial({ map: DISC, sizeAttenuation: false, transparent: true, alphaTest: 0.05 }),
    );
    [this.frustumCulled, this.visible] = [false, false];
  }

  fill(points: readonly Vec3[]): void {
    this.visible = points.length > 0;
    this.geometry.dispose();
    this.geometry = cornersAt(Float32Array.from(points.flat()));
  }

  paint(colour: string, width: number, opacity: number): void {
    this.material.color.copy(parseColour(colour));
    [this.material.size, this.material.opacity] = [width, opacity];
  }

  override dispose(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}

const SHEEN = 0.02;

/** As glass does, a surface thickens where it turns away, which draws the outline of each of several nested ones. */
const GLASS = `
  float turned = 1.0 - abs(dot(normal, normalize(vViewPosition)));
  diffuseColor.a = 1.0 - pow(1.0 - diffuseColor.a, 0.7 + 2.6 * turned * turned * turned);
  #include <opaque_fragment>`;

/** Its arrays go to the graphics card as they are: flat shading needs no normals, and hides no coarseness. */
export class Sheet extends Mesh<BufferGeometry, MeshPhongMaterial> {
  constructor() {
    const wash = { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true };
    super(undefined, new MeshPhongMaterial({ ...wash, flatShading: true }));
    this.material.onBeforeCompile = (shader) => {
      shader.fragmentShader = shader.fragmentShader.replace('#include <opaque_fragment>', GLASS);
    };
    this.frustumCulled = false;
  }

  fill(vertices: Float32Array, triangles: Uint32Array): void {
    this.geometry.dispose();
    this.geometry = cornersAt(vertices).setIndex(new BufferAttribute(triangles, 1));
  }

  /** An unlit one has the very colour of its legend. */
  paint(colour: string, opacity: number, unlit: boolean): void {
    const { color, emissive, specular } = this.material;
    color.copy(parseColour(colour)).multiplyScalar(unlit ? 0 : 1);
    emissive.copy(parseColour(colour)).multiplyScalar(unlit ? 1 : 0);
    specular.setScalar(unlit ? 0 : SHEEN);
    this.material.opacity = opacity;
  }

  override dispose(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}
