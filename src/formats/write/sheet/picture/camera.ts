/* A parallel projection with z upright. Pictures have x to the right, y down, and depth away from the eye. */
import type { Pose } from '../../../../geometry/pose';
import { invertRotation, rotate } from '../../../../geometry/quaternion';
import { extentOf } from '../../../../geometry/solid/extent';
import type { Mesh } from '../../../../geometry/solid/mesh';
import type { Point2 } from '../../../../geometry/solid/shape';
import { advance, cross, dot, ORIGIN, scale, unit, type Vec3 } from '../../../../geometry/vector';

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
  const unzoomed: Camera = { axes, origin: ORIGIN, width, height };
  const boxes = subjects.map((subject) => extentOf(projectMesh(unzoomed, subject)));
  const { centre, size } = extentOf(
    boxes.flatMap((box) => [-0.5, 0.5].flatMap((share) => advance(box.centre, box.size, share))),
  );
  const zoom = Math.min((width - 2 * margin) / size[0], (height - 2 * margin) / size[1]);
  const [x, y, z] = scale(centre, zoom);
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
