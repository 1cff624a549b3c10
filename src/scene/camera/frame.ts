import { advance, dot, scale, subtract, type Vec3 } from '../../geometry/vector';
import type { Viewport } from './viewport';

/** Moves the camera, without turning it, so that the points fill the uncovered picture up to `margin` pixels. */
export function framePoints(view: Viewport, points: readonly Vec3[], margin: number): void {
  const { right, up, forward } = view;
  const middle = [right, up, forward].reduce((centre, direction) => {
    const places = points.map((point) => dot(subtract(point, centre), direction));
    const [least, most] = [places.reduce((a, b) => Math.min(a, b)), places.reduce((a, b) => Math.max(a, b))];
    return advance(centre, direction, (least + most) / 2);
  }, points[0]);

  const slope = (pixels: number): number => Math.max(pixels / 2 - margin, pixels / 4) / view.focalLength;
  const distance = points.reduce((needed, point) => {
    const offset = subtract(point, middle);
    const across = Math.abs(dot(offset, right)) / slope(view.width);
    const upwards = Math.abs(dot(offset, up)) / slope(view.freeHeight);
    const nearer = -dot(offset, forward);
    // The last term keeps the camera off points that lie along the line of sight.
    return Math.max(needed, across + nearer, upwards + nearer, 2 * nearer);
  }, 0);
  // A single point has no size to go by.
  view.look(middle, scale(forward, -(distance || view.distance)));
}
