import { pointAlong } from '../../geometry/line';
import { moveLine, movePoint } from '../../geometry/pose';
import { rotate } from '../../geometry/quaternion';
import { perpendicular, scale, type Vec3 } from '../../geometry/vector';
import { linkColour } from '../../linkage/colours';
import { isBrace } from '../../linkage/hypercube/braces';
import { jointValue } from '../../linkage/place';
import { LAYER, LINK_LAYERS } from '../ink/layers';
import type { Palette } from '../ink/palette';
import type { Pen } from '../ink/pen';
import type { PlacedLinkage } from '../model/placed';
import type { Rail, Rod } from '../model/skeleton';

/** In pixels, at full weight. */
const RADIUS = { rod: 2.2, hinge: 4.4, ball: 10 };

/** Half the widths of a slider's parts, and half the length of its carriage. In pixels, at full weight. */
const SLIDER = { rail: 1.9, carriage: 5.5, stop: 4, length: 12 };

/** The size of a joint that only braces, against the others. */
const MINOR = 0.45;

/** A linkage without bodies, with lines as wide at every distance. The joints in `lit` stand out. */
export function drawSkeleton(
  pen: Pen,
  palette: Palette,
  placed: PlacedLinkage,
  lit: readonly number[],
): void {
  const { links, joints, minor, rails, weight, flat, sphere } = placed.skeleton;
  for (const link of links.keys())
    pen.onLayer(flat ? 1 + (link % LINK_LAYERS) : 0, () => drawLink(pen, palette, placed, link));
  pen.onLayer(flat ? LAYER.flatHinges : 0, () => {
    for (const joint of joints) {
      const [axis, isLit] = [placed.axes[joint], lit.includes(joint)];
      const size = isLit ? 1 : weight * (minor.has(joint) ? MINOR : 1);
      const [rail, colour] = [rails.get(joint), isLit ? palette.accent : palette.pin];
      if (rail)
        drawSlider(pen, placed, { ...rail, joint, size, highlight: isLit ? palette.accent : undefined });
      else if (placed.linkage.joints[joint].ball)
        pen.ball(axis.point, pen.pixels(RADIUS.ball * size, axis.point), colour);
      else pen.pin(axis, pen.pixels(RADIUS.hinge * size, axis.point), colour);
    }
  });
  if (sphere) pen.globe(sphere, palette.grid);
}

interface SliderLook extends Rail {
  readonly joint: number;
  readonly size: number;
  readonly highlight?: string;
}

/** A square rail with stops on one link, and a carriage on the other. */
function drawSlider(pen: Pen, { linkage, placement, angle }: PlacedLinkage, look: SliderLook): void {
  const joint = linkage.joints[look.joint];
  const [rail, carriage] = look.end === 0 ? joint.links : joint.links.toReversed();
  const sense = look.end === 0 ? 1 : -1;
  const axis = moveLine(placement[rail], { ...joint.axis, direction: scale(joint.axis.direction, sense) });
  const side = rotate(placement[rail].quaternion, perpendicular(joint.axis.direction));
  const pixel = pen.pixels(look.size, axis.point);
  function bar(from: number, to: number, halfWidth: number, link: number): void {
    const colour = look.highlight ?? linkColour(linkage, link);
    pen.bar(pointAlong(axis, from), pointAlong(axis, to), scale(side, halfWidth * pixel), colour);
  }

  const travel = jointValue(joint, angle);
  const [reach, stop] = [SLIDER.length * pixel, SLIDER.stop * pixel];
  const [low, high] = [Math.min(travel, look.stroke[0]) - reach, Math.max(travel, look.stroke[1]) + reach];
  bar(low, high, SLIDER.rail, rail);
  bar(low - stop, low, SLIDER.stop, rail);
  bar(high, high + stop, SLIDER.stop, rail);
  bar(travel - reach, travel + reach, SLIDER.carriage, carriage);
}

function drawLink(
  pen: Pen,
  palette: Palette,
  { linkage, skeleton, placement }: PlacedLinkage,
  link: number,
): void {
  const { rods, hub, spokes } = skeleton.links[link];
  // Two dozen braces in colours of their own would drown the picked chains.
  const [pose, colour] = [placement[link], isBrace(linkage, link) ? palette.path : linkColour(linkage, link)];
  function drawRod({ points, weight, fresh }: Rod, middle?: Vec3): void {
    let from = movePoint(pose, points[0]);
    for (let end = 1; end < points.length; end++) {
      const to = movePoint(pose, points[end]);
      pen.tube(from, to, pen.pixels(RADIUS.rod * weight, from), fresh ? palette.accent : colour);
      if (middle) pen.plate(middle, from, to, colour);
      from = to;
    }
  }
  const middle = hub && movePoint(pose, hub);
  for (const rod of rods) drawRod(rod, middle);
  for (const spoke of spokes ?? []) drawRod(spoke);
}
