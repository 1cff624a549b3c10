/* The gizmo's grips as SVG paths, in pixels from the pose. They lie along the world's axes, on the viewer's side. */
import { UNIT_AXES, advance, dot, scale, subtract, unit, type Vec3 } from '../../geometry/vector';
import { toRadians } from '../../math/angle';
import type { Pixel, Viewport } from '../camera/viewport';
import type { Grip } from '../drag/grips';

const ARROW = { start: 30, neck: 88, headLength: 13, headWidth: 5 };
const PLANE = { near: 30, far: 46 };

/** The arcs stop short of the arrows, so that no two grips cross. */
const ARC = { radius: 80, degrees: [15, 25, 35, 45, 55, 65, 75] };

/** A grip that is foreshortened to less than this share cannot be steered, and is left out. */
const LEAST_SHARE = 0.2;

/** An axis within this cosine of lying in the screen keeps its own sense and is not flipped to the viewer. */
const IN_SCREEN = 0.01;

/** The path of one grip of the gizmo at `position`; empty if it is seen edge on. */
export function gizmoOutline(view: Viewport, position: Vec3, kind: Grip['kind'], axis: number): string {
  const sight = unit(subtract(position, view.eye));
  const cosine = Math.abs(sight[axis]);
  if ((kind === 'arrow' ? Math.sqrt(1 - cosine ** 2) : cosine) < LEAST_SHARE) return '';

  const [own, first, second] = [0, 1, 2].map((offset) => {
    const direction = UNIT_AXES[(axis + offset) % 3];
    return scale(direction, dot(direction, view.forward) > IN_SCREEN ? -1 : 1);
  });
  // So near the pose, perspective is a projection along the line of sight to it.
  const flatten = (offset: Vec3): Pixel => {
    const inScreen = advance(offset, sight, -dot(offset, view.forward) / dot(sight, view.forward));
    return [dot(inScreen, view.right), -dot(inScreen, view.up)];
  };
  const across = (a: number, b: number): Pixel => flatten(advance(scale(first, a), second, b));

  if (kind === 'arrow') return arrow(flatten(own));
  if (kind === 'plane') {
    const { near, far } = PLANE;
    return `${path([across(near, near), across(far, near), across(far, far), across(near, far)])}Z`;
  }
  const angles = ARC.degrees.map(toRadians);
  return path(angles.map((angle) => across(ARC.radius * Math.cos(angle), ARC.radius * Math.sin(angle))));
}

/** The shaft is foreshortened with its axis; the head keeps its size. */
function arrow([x, y]: Pixel): string {
  const share = Math.hypot(x, y);
  const at = (along: number, aside: number): Pixel => [
    (along * x - aside * y) / share,
    (along * y + aside * x) / share,
  ];
  const { start, headLength, headWidth } = ARROW;
  const neck = Math.max(ARROW.neck * share, start);
  const head = [at(neck, headWidth), at(neck + headLength, 0), at(neck, -headWidth)];
  return `${path([at(start, 0), at(neck, 0)])}${path(head)}Z`;
}

function path(points: readonly Pixel[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
}
