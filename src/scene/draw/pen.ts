import { Group, MeshBasicMaterial, MeshPhongMaterial } from 'three';
import type { Pose } from '../../geometry/pose';
import { rotate } from '../../geometry/quaternion';
import {
  advance,
  cross,
  distance,
  perpendicular,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../geometry/vector';
import type { Viewport } from '../camera/viewport';
import { Batch } from './batch';
import { BALL, CONE, DART, THREAD, TUBE } from './shapes';

/** Pixels from the start of one dash to the next. */
const DASH_PITCH = 9;
const MOST_DASHES = 120;

/**
 * Draws a picture afresh for every frame, in five draw calls however much is in it. Solids have their radius in
 * the world's units; strokes and markers have their size in pixels, and so suit a design of any size.
 */
export class Pen extends Group {
  private readonly batches: Record<'tubes' | 'balls' | 'darts' | 'strokes' | 'heads', Batch>;

  constructor(
    private readonly view: Viewport,
    opacity: number,
  ) {
    super();
    const finish = { opacity, transparent: opacity < 1 };
    const shaded = new MeshPhongMaterial({ ...finish, shininess: 40, specular: '#222222' });
    const plain = new MeshBasicMaterial(finish);
    this.batches = {
      tubes: new Batch(TUBE, shaded),
      balls: new Batch(BALL, shaded),
      darts: new Batch(DART, shaded),
      strokes: new Batch(THREAD, plain),
      heads: new Batch(CONE, plain),
    };
    this.add(...Object.values(this.batches));
  }

  begin(): void {
    for (const batch of Object.values(this.batches)) batch.begin(this.view.eye);
  }

  end(): void {
    for (const batch of Object.values(this.batches)) batch.end();
  }

  /** The length that covers so many pixels at a point. */
  pixels(count: number, at: Vec3): number {
    return count * this.view.pixelAt(at);
  }

  tube(from: Vec3, to: Vec3, radius: number, colour: string): void {
    span(this.batches.tubes, from, to, radius, colour);
  }

  capsule(from: Vec3, to: Vec3, radius: number, colour: string): void {
    this.tube(from, to, radius, colour);
    const along: Vec3 = distance(from, to) > 0 ? unit(subtract(to, from)) : [0, 0, 1];
    const [x, y] = crossSection(along, radius);
    for (const end of [from, to]) this.batches.balls.put(end, x, y, scale(along, radius), colour);
  }

  stroke(from: Vec3, to: Vec3, width: number, colour: string): void {
    span(this.batches.strokes, from, to, this.pixels(width / 2, from), colour);
  }

  polyline(points: readonly Vec3[], width: number, colour: string): void {
    for (let i = 1; i < points.length; i++) this.stroke(points[i - 1], points[i], width, colour);
  }

  dashes(from: Vec3, to: Vec3, width: number, colour: string): void {
    const count = Math.min(Math.ceil(distance(from, to) / this.pixels(DASH_PITCH, from)), MOST_DASHES);
    const at = (dash: number): Vec3 => advance(from, subtract(to, from), dash / count);
    for (let dash = 0; dash < count; dash++) this.stroke(at(dash), at(dash + 0.55), width, colour);
  }

  /** An arrowhead that stands on `base` and points along a unit direction. */
  arrowhead(base: Vec3, direction: Vec3, size: number, colour: string): void {
    const length = this.pixels(size, base);
    span(this.batches.heads, base, advance(base, direction, length), 0.4 * length, colour);
  }

  dart({ position, quaternion }: Pose, size: number, colour: string): void {
    const reach = this.pixels(size, position);
    const turned = (axis: Vec3): Vec3 => rotate(quaternion, axis);
    this.batches.darts.put(
      position,
      turned([reach, 0, 0]),
      turned([0, reach, 0]),
      turned([0, 0, reach]),
      colour,
    );
  }
}

function span(batch: Batch, from: Vec3, to: Vec3, radius: number, colour: string): void {
  if (distance(from, to) === 0) return;
  const along = subtract(to, from);
  batch.put(from, ...crossSection(unit(along), radius), along, colour);
}

/** Two radii that make a right-handed frame with a unit direction. */
export function crossSection(direction: Vec3, radius: number): [Vec3, Vec3] {
  const first = scale(perpendicular(direction), radius);
  return [first, cross(direction, first)];
}
