/* Flattens a linkage into a small drawing. */
import type { Pose } from '../../geometry/pose';
import { cross, dot, unit, type Vec3 } from '../../geometry/vector';
import { linkColour } from '../../linkage/colours';
import { jointsOf, type Linkage } from '../../linkage/linkage';
import { toolPath } from '../../linkage/place';

export type Point = readonly [x: number, y: number];

export const SKETCH = { width: 96, height: 60, margin: 5 };

export interface Sketch {
  readonly path: readonly Point[];
  /** Far ones first. */
  readonly links: readonly { readonly corners: readonly Point[]; readonly colour: string }[];
  /** From the tool to the hinges of its link. */
  readonly mount: readonly Point[];
  readonly hinges: readonly Point[];
  readonly poses: readonly Point[];
}

const TOWARDS_EYE = unit([0.6, -1, 0.6]);
const RIGHT = unit(cross([0, 0, 1], TOWARDS_EYE));
const DOWN = cross(RIGHT, TOWARDS_EYE);

const PATH_STEPS_PER_TURN = 20;

/** The linkage at home with its tool's path, seen from the front and above, and fitted to `SKETCH`. */
export function sketchOf(linkage: Linkage, poses: readonly Pose[]): Sketch {
  const path = toolPath(linkage, PATH_STEPS_PER_TURN).map(({ position }) => position);
  const hinges = linkage.joints.map(({ axis }) => axis.point);
  const hingesOf = (link: number): Vec3[] => jointsOf(linkage, link).map((joint) => hinges[joint]);
  const depthOf = (link: number): number => Math.max(...hingesOf(link).map((at) => dot(at, TOWARDS_EYE)));
  const project = fitting([...path, ...hinges]);
  return {
    path: path.map(project),
    links: [...linkage.links.keys()]
      .sort((a, b) => depthOf(a) - depthOf(b))
      .map((link) => ({ corners: hingesOf(link).map(project), colour: linkColour(linkage, link) })),
    mount: [linkage.tool.pose.position, ...hingesOf(linkage.tool.link)].map(project),
    hinges: hinges.map(project),
    poses: poses.map(({ position }) => project(position)),
  };
}

function fitting(points: readonly Vec3[]): (point: Vec3) => Point {
  const [across, down] = [RIGHT, DOWN].map((direction) => {
    const places = points.map((point) => dot(point, direction));
    const [low, high] = [Math.min(...places), Math.max(...places)];
    return { middle: (low + high) / 2, extent: high - low };
  });
  const { width, height, margin } = SKETCH;
  const perUnit = Math.max(across.extent / (width - 2 * margin), down.extent / (height - 2 * margin)) || 1;
  return (point) => [
    width / 2 + (dot(point, RIGHT) - across.middle) / perUnit,
    height / 2 + (dot(point, DOWN) - down.middle) / perUnit,
  ];
}
