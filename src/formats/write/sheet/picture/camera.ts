/* A parallel projection with z upright. Pictures have x to the right, y down, and depth away from the eye. */
import type { Pose } from '../../../../geometry/pose';
import { invertRotation, rotate } from '../../../../geometry/quaternion';
import type { Mesh } from '../../../../geometry/solid/mesh';
import type { Point2 } from '../../../../geometry/solid/shape';
import { cross, dot, scale, unit, type Vec3 } from '../../../../geometry/vector';

export interface Placed {
  readonly mesh: Mesh;
  readonly pose: Pose;
}

export interface Camera {
  /** The world's directions for the picture's x, y and depth, each as long as there are pixels to the unit. */
  readonly axes: readonly Vec3[];
  /** Where the world's origin is in the picture. */
  readonly origin: Vec3;
  readonly width: number;
  readonly height: number;
}

/** The camera that looks from the side `eye`, which is not straight above, and fills the picture with the subjects. */
export function cameraOn(
  subjects: readonly Placed[],
  eye: Vec3,
  [width, height]: Point2,
  margin: number,
): Camera {
  const right = unit(cross([0, 0, 1], eye));
  const axes = [right, cross(right, eye), scale(eye, -1)];
  const [low, high] = [Infinity, -Infinity].map((bound) => [bound, bound, bound]);
  for (const subject of subjects) {
    projectMesh({ axes, origin: [0, 0, 0], width, height }, subject).forEach((value, index) => {
      low[index % 3] = Math.min(low[index % 3], value);
      high[index % 3] = Math.max(high[index % 3], value);
    });
  }
  const zoom = Math.min(
    (width - 2 * margin) / (high[0] - low[0]),
    (height - 2 * margin) / (high[1] - low[1]),
  );
  const [x, y, z] = low.map((value, k) => (zoom * (value + high[k])) / 2);
  return {
    axes: axes.map((axis) => scale(axis, zoom)),
    origin: [width / 2 - x, height / 2 - y, -z],
    width,
    height,
  };
}

export function project({ axes, origin }: Camera, point: Vec3): Vec3 {
  return [origin[0] + dot(axes[0], point), origin[1] + dot(axes[1], point), origin[2] + dot(axes[2], point)];
}

/** x, y and depth of each vertex. */
export function projectMesh(camera: Camera, { mesh: { vertices }, pose }: Placed): Float64Array {
  const origin = project(camera, pose.position);
  const projected = new Float64Array(vertices.length);
  camera.axes.forEach((axis, k) => {
    const [x, y, z] = rotate(invertRotation(pose.quaternion), axis);
    for (let at = 0; at < vertices.length; at += 3) {
      projected[at + k] = origin[k] + x * vertices[at] + y * vertices[at + 1] + z * vertices[at + 2];
    }
  });
  return projected;
}
