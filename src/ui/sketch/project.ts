/* Flattens things in space into a small drawing. */
import { cross, dot, length, scale, unit, type Vec3 } from '../../geometry/vector';

export type Point = readonly [x: number, y: number];

export const SKETCH = { width: 96, height: 60, margin: 5 };

/** Directions towards the eye. */
export const FROM_FRONT_AND_ABOVE = unit([0.6, -1, 0.6]);
export const FROM_ABOVE: Vec3 = [0, 0, 1];

/** Closer to the vertical than this sine, an eye has no use for z as its up. */
const OVERHEAD = 1e-6;

/** The eye that looks squarely at a plane, from the side of the usual view. */
export const facing = (normal: Vec3): Vec3 => scale(normal, dot(normal, FROM_FRONT_AND_ABOVE) < 0 ? -1 : 1);

/** The view from `eye` in which the points fill `SKETCH`. */
export function fitting(points: readonly Vec3[], eye: Vec3): (point: Vec3) => Point {
  const level = cross([0, 0, 1], eye);
  const right: Vec3 = length(level) > OVERHEAD ? unit(level) : [1, 0, 0];
  const [across, down] = [right, cross(right, eye)].map((direction) => {
    const places = points.map((point) => dot(point, direction));
    const [low, high] = [Math.min(...places), Math.max(...places)];
    return { extent: high - low, fromMiddle: (point: Vec3) => dot(point, direction) - (low + high) / 2 };
  });
  const { width, height, margin } = SKETCH;
  const perUnit = Math.max(across.extent / (width - 2 * margin), down.extent / (height - 2 * margin)) || 1;
  return (point) => [
    width / 2 + across.fromMiddle(point) / perUnit,
    height / 2 + down.fromMiddle(point) / perUnit,
  ];
}
