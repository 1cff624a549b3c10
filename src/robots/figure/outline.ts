/* A figure reduced to lines: what ghosts are drawn with, and what the pointer and the camera go by. */
import { add, advance, cross, scale, type Vec3 } from '../../geometry/vector';
import { anglesRoundTurn } from '../../math/angle';
import type { Figure, Part } from '../model/figure';

export type Segment = readonly [from: Vec3, to: Vec3];

const RIM_CORNERS = 24;

const closed = (corners: readonly Vec3[]): Vec3[] => [...corners, corners[0]];

/** One polyline. A hinge or a ball is a single point. */
export function lineOf(part: Part): readonly Vec3[] {
  switch (part.shape) {
    case 'bar':
      return part.through;
    case 'plate':
      return closed(part.corners);
    case 'disk': {
      const across = cross(part.axis, part.spoke);
      const onRim = (angle: number): Vec3 =>
        advance(add(part.centre, scale(part.spoke, Math.cos(angle))), across, Math.sin(angle));
      return [part.centre, ...closed(anglesRoundTurn(RIM_CORNERS).map(onRim))];
    }
    case 'slider':
    case 'strut':
      return [part.from, part.to];
    case 'revolute':
    case 'ball':
      return [part.at];
  }
}

export function segmentsOf(part: Part): Segment[] {
  const line = lineOf(part);
  return line.slice(1).map((to, index) => [line[index], to]);
}

export const pointsOf = ({ parts }: Figure): Vec3[] => parts.flatMap(lineOf);

export const platformPointsOf = ({ parts }: Figure): Vec3[] =>
  parts.filter(({ of }) => of === 'platform').flatMap(lineOf);
