/* Draws any linkage: it knows neither the task nor how the links are joined up. */
import type { BodyRef, Capsule } from '../../bodies/bodies';
import type { Collision } from '../../bodies/clearance';
import type { ShownBuild } from '../../design/solution';
import { movePoint } from '../../geometry/pose';
import { advance, centroid, distance, subtract, type Vec3 } from '../../geometry/vector';
import { linkColour } from '../../linkage/colours';
import { jointsOf, type Linkage } from '../../linkage/linkage';
import { toolPath } from '../../linkage/place';
import { cached } from '../cached';
import type { PlacedLinkage } from '../placed';
import type { Palette } from './palette';
import type { Pen } from './pen';

type Rod = Omit<Capsule, 'radius'>;

/** In pixels: how a linkage without bodies is drawn. */
const SKETCH = { rodRadius: 2.2, hingeRadius: 4, hingeReach: 6 };

/** A body that collides elsewhere in the cycle wears red bands, about this many radii apart. */
const BAND_PITCH = 5;
const MOST_BANDS = 16;

const PATH_STEPS = 48;

/** The tool's path, closed. */
export const pathOf = cached((linkage: Linkage): Vec3[] => {
  const points = toolPath(linkage, PATH_STEPS).map(({ position }) => position);
  return [...points, points[0]];
});

/** At home, the rods that join each link's hinges: a line for two, a closed polygon for more. */
const rodsOf = cached((linkage: Linkage): Rod[] =>
  linkage.links.flatMap((_, link) => {
    const hinges = jointsOf(linkage, link).map((joint) => linkage.joints[joint].axis.point);
    const sides = hinges.map((from, index) => ({ from, to: hinges[(index + 1) % hinges.length], link }));
    return hinges.length > 2 ? sides : sides.slice(0, 1);
  }),
);

/** Where on a link an arm or a label is attached: the middle of its first bar. */
export function middleOf({ linkage, build, placement }: PlacedLinkage, link: number): Vec3 | undefined {
  const bars: readonly Rod[] = build?.bodies.bars ?? rodsOf(linkage);
  const bar = bars.find((candidate) => candidate.link === link);
  return bar && movePoint(placement[link], centroid([bar.from, bar.to]));
}

/** The links and joints. The joints in `lit` stand out. */
export function drawLinkage(pen: Pen, palette: Palette, placed: PlacedLinkage, lit: readonly number[]): void {
  const pinColour = (joint: number): string => (lit.includes(joint) ? palette.accent : palette.pin);
  if (placed.build) drawBodies(pen, palette, placed, placed.build, pinColour);
  else drawSketch(pen, placed, pinColour);
}

function drawSketch(
  pen: Pen,
  { linkage, placement, axes }: PlacedLinkage,
  pinColour: (joint: number) => string,
): void {
  for (const rod of rodsOf(linkage)) {
    const [from, to] = [movePoint(placement[rod.link], rod.from), movePoint(placement[rod.link], rod.to)];
    pen.tube(from, to, pen.pixels(SKETCH.rodRadius, from), linkColour(linkage, rod.link));
  }
  axes.forEach(({ point, direction }, joint) => {
    const reach = pen.pixels(SKETCH.hingeReach, point);
    const [from, to] = [advance(point, direction, -reach), advance(point, direction, reach)];
    pen.capsule(from, to, pen.pixels(SKETCH.hingeRadius, point), pinColour(joint));
  });
}

function drawBodies(
  pen: Pen,
  palette: Palette,
  { linkage, placement, angle }: PlacedLinkage,
  { bodies, clearance }: ShownBuild,
  pinColour: (joint: number) => string,
): void {
  function draw(body: BodyRef, capsule: Capsule, colour: string): void {
    const [from, to] = [capsule.from, capsule.to].map((end) => movePoint(placement[capsule.link], end));
    const collisions = clearance?.collisions.filter((collision) => involves(collision, body)) ?? [];
    const colliding = collisions.some((stretch) => stretch.from <= angle && angle <= stretch.to);
    // A pin shares its end balls with two bars. Drawn a little thicker, it covers them without flicker.
    const radius = capsule.radius * (body.kind === 'pin' ? 1.04 : 1);
    pen.capsule(from, to, radius, colliding ? palette.danger : colour);
    if (collisions.length > 0 && !colliding) drawBands(pen, from, to, radius, palette.danger);
  }
  bodies.bars.forEach((bar, index) => draw({ kind: 'bar', index }, bar, linkColour(linkage, bar.link)));
  bodies.pins.forEach((pin, index) => draw({ kind: 'pin', index }, pin, pinColour(index)));
}

function involves({ pair }: Collision, { kind, index }: BodyRef): boolean {
  return pair.some((body) => body.kind === kind && body.index === index);
}

function drawBands(pen: Pen, from: Vec3, to: Vec3, radius: number, colour: string): void {
  const count = Math.min(Math.ceil(distance(from, to) / (BAND_PITCH * radius)), MOST_BANDS);
  const at = (band: number): Vec3 => advance(from, subtract(to, from), band / count);
  for (let band = 0; band < count; band++) pen.tube(at(band + 0.3), at(band + 0.7), 1.06 * radius, colour);
}
