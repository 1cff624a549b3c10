import type { Line } from '../../../../geometry/line';
import type { Mesh } from '../../../../geometry/solid/mesh';
import type { Point2 } from '../../../../geometry/solid/shape';
import { cross, dot, subtract, type Vec3 } from '../../../../geometry/vector';

export type Outline = readonly Point2[];

/**
 * The outlines in which the plane through an axis cuts a closed mesh. Each point is a place along the axis, and one
 * along the unit vector `across`.
 */
export function slice({ vertices, triangles }: Mesh, axis: Line, across: Vec3): Outline[] {
  const normal = cross(axis.direction, across);
  const points = Array.from({ length: vertices.length / 3 }, (_, index): Vec3 => {
    const offset = subtract(
      [vertices[3 * index], vertices[3 * index + 1], vertices[3 * index + 2]],
      axis.point,
    );
    return [dot(offset, axis.direction), dot(offset, across), dot(offset, normal)];
  });

  // A cut edge is named by its end below the plane and its end above. Each triangle leads from one to the next.
  const onward = new Map<number, number>();
  for (let at = 0; at < triangles.length; at += 3) {
    let [rising, falling] = [-1, -1];
    for (let side = 0; side < 3; side++) {
      const [from, to] = [triangles[at + side], triangles[at + ((side + 1) % 3)]];
      if (points[from][2] < 0 && points[to][2] >= 0) rising = from * points.length + to;
      if (points[to][2] < 0 && points[from][2] >= 0) falling = to * points.length + from;
    }
    if (rising >= 0) onward.set(rising, falling);
  }

  return Array.from(onward.keys(), (start) => {
    const outline: Point2[] = [];
    for (
      let edge = start, next = onward.get(edge);
      next !== undefined;
      edge = next, next = onward.get(edge)
    ) {
      onward.delete(edge);
      const [below, above] = [points[Math.floor(edge / points.length)], points[edge % points.length]];
      const share = below[2] / (below[2] - above[2]);
      outline.push([below[0] + share * (above[0] - below[0]), below[1] + share * (above[1] - below[1])]);
    }
    return outline;
  });
}

/** The stretches of the level line at `y` that lie inside the outlines. */
export function spansAt(outlines: readonly Outline[], y: number): [from: number, to: number][] {
  const crossings = outlines
    .flatMap((outline) =>
      outline.flatMap(([x0, y0], index) => {
        const [x1, y1] = outline[(index + 1) % outline.length];
        return y0 <= y === y1 <= y ? [] : [x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)];
      }),
    )
    .sort((a, b) => a - b);
  return crossings.flatMap((from, index) => (index % 2 ? [] : [[from, crossings[index + 1]]]));
}
