import { movePoint } from '../../geometry/pose';
import { linkColour } from '../../linkage/colours';
import { LAYER, LINK_LAYERS } from '../ink/layers';
import type { Palette } from '../ink/palette';
import type { Pen } from '../ink/pen';
import type { PlacedLinkage } from '../model/placed';

/** In pixels, at full weight. */
const RADIUS = { rod: 2.2, hinge: 4.4 };

/** A linkage without bodies, with lines as wide at every distance. The joints in `lit` stand out. */
export function drawSkeleton(
  pen: Pen,
  palette: Palette,
  placed: PlacedLinkage,
  lit: readonly number[],
): void {
  const { links, joints, weight, flat, sphere } = placed.skeleton;
  for (const link of links.keys())
    pen.onLayer(flat ? 1 + (link % LINK_LAYERS) : 0, () => drawLink(pen, palette, placed, link));
  pen.onLayer(flat ? LAYER.flatHinges : 0, () => {
    for (const joint of joints) {
      const [axis, isLit] = [placed.axes[joint], lit.includes(joint)];
      const radius = pen.pixels(RADIUS.hinge * (isLit ? 1 : weight), axis.point);
      pen.pin(axis, radius, isLit ? palette.accent : palette.pin);
    }
  });
  if (sphere) pen.globe(sphere, palette.grid);
}

function drawLink(
  pen: Pen,
  palette: Palette,
  { linkage, skeleton, placement }: PlacedLinkage,
  link: number,
): void {
  const { rods, hub } = skeleton.links[link];
  const [pose, colour] = [placement[link], linkColour(linkage, link)];
  const middle = hub && movePoint(pose, hub);
  for (const { points, weight, fresh } of rods) {
    let from = movePoint(pose, points[0]);
    for (let end = 1; end < points.length; end++) {
      const to = movePoint(pose, points[end]);
      pen.tube(from, to, pen.pixels(RADIUS.rod * weight, from), fresh ? palette.accent : colour);
      if (middle) pen.plate(middle, from, to, colour);
      from = to;
    }
  }
}
