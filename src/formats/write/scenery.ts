/* What the files for viewers, CAD and simulators show alike. In the design's units, at home. */
import type { Bodies } from '../../bodies/bodies';
import type { Part } from '../../bodies/parts/part';
import type { MovedObject } from '../../design/fit/moved-object';
import { pointAlong } from '../../geometry/line';
import type { Pose } from '../../geometry/pose';
import { NO_ROTATION } from '../../geometry/quaternion';
import { centroid, type Vec3 } from '../../geometry/vector';
import { linkColour } from '../../linkage/colours';
import { limitsOf } from '../../linkage/drive/swing';
import { jointsOf, type Linkage } from '../../linkage/linkage';
import { sightOf } from '../../linkage/place';
import { plainRods } from '../../linkage/rods';
import { strokeOf } from '../../linkage/ungeared/travel';
import type { Machine } from '../machine';

/** Sizes of what is only drawn, as shares of the linkage's size. A carriage or a ball is so many rods thick. */
export const DRAWN = { rodRadius: 1 / 200, halfPin: 1 / 40, toolAxis: 1 / 10, carriage: 3 };

const COLOURS = { object: '#d9c7a3', obstacle: '#a9b0ba', steel: '#b4b9c0' };

/** A printed part has its link's colour, and a bought one is steel grey. */
export const partColour = (linkage: Linkage, { article, link }: Part): string =>
  article ? COLOURS.steel : linkColour(linkage, link);

/** The moved object or an obstacle. */
export interface Prop {
  readonly name: string;
  /** The link that it moves with. */
  readonly link: number;
  readonly pose: Pose;
  readonly object: MovedObject;
  readonly colour: string;
}

export function propsOf({ linkage: { tool, ground }, object, surroundings }: Machine): Prop[] {
  const obstacles = (surroundings?.obstacles ?? []).map(
    ({ name, object, position, quaternion = NO_ROTATION }, index): Prop => ({
      // The number keeps the user's names apart from each other and from those of links.
      name: `obstacle${index + 1}${name ? `-${name}` : ''}`,
      link: ground,
      pose: { position, quaternion },
      object,
      colour: COLOURS.obstacle,
    }),
  );
  return object ? [{ name: 'object', ...tool, object, colour: COLOURS.object }, ...obstacles] : obstacles;
}

/** The point amid a link's hinges. */
export function pivotOf(linkage: Linkage, link: number): Vec3 {
  return centroid(jointsOf(linkage, link).map((joint) => linkage.joints[joint].axis.point));
}

/** Stands in for bodies: rods between the hinges, a stub of each axis, a rail for each slider, and an arm to the tool. */
export function thinRods(linkage: Linkage): Bodies {
  const { joints, tool } = linkage;
  const size = sightOf(linkage) || 1;
  const radius = DRAWN.rodRadius * size;
  const arm = { from: pivotOf(linkage, tool.link), to: tool.pose.position, link: tool.link };
  const rails = joints
    .filter(({ slides }) => slides)
    .map((slider) => {
      const [from, to] = (limitsOf(linkage, slider) ?? strokeOf(linkage, slider)).map((travel) =>
        pointAlong(slider.axis, travel),
      );
      return { from, to, link: slider.links[0] };
    });
  return {
    bars: [...plainRods(linkage), ...rails, arm].map((rod) => ({ ...rod, radius })),
    pins: joints.map(({ axis, slides, ball, links }) => {
      if (ball) return { from: axis.point, to: axis.point, radius: DRAWN.carriage * radius, link: links[0] };
      const link = links[slides ? 1 : 0];
      const [from, to] = [pointAlong(axis, -DRAWN.halfPin * size), pointAlong(axis, DRAWN.halfPin * size)];
      return { from, to, radius: slides ? DRAWN.carriage * radius : radius, link };
    }),
  };
}
