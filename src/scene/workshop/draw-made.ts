/* What the workers have made of the linkage: its parts, its design spaces and its axodes. */
import type { Part } from '../../bodies/parts/part';
import type { Axodes, DesignSpace } from '../../bodies/spaces/space';
import type { Kit } from '../../formats/workshop/kit';
import { movePoint } from '../../geometry/pose';
import { add, scale } from '../../geometry/vector';
import { linkColour } from '../../linkage/colours';
import type { Linkage } from '../../linkage/linkage';
import { useWorkshop } from '../../store/workshop/workshop';
import type { Palette } from '../ink/palette';
import type { Pen } from '../ink/pen';
import type { PlacedLinkage } from '../model/placed';
import { bedCorners, bedOrigin } from './beds';
import type { Look, Props } from './props';

const OPACITY = { space: 0.42, litSpace: 0.85, unlit: 0.14, axode: 0.3 };

/** While one link is lit, the others fade. */
function opacityOf(link: number, usual: number, lit: number): number {
  const { litLink } = useWorkshop.getState();
  return litLink === undefined ? usual : litLink === link ? lit : OPACITY.unlit;
}

function lookOf(linkage: Linkage, { kind, link }: Part, palette: Palette): Look {
  const colour = kind === 'link' ? linkColour(linkage, link) : kind === 'motor' ? palette.ink : palette.pin;
  return { colour, opacity: opacityOf(kind === 'link' ? link : -1, 1, 1) };
}

export function drawParts(
  props: Props,
  palette: Palette,
  { linkage, placement }: PlacedLinkage,
  kit: Kit,
): void {
  const { exploded } = useWorkshop.getState();
  kit.parts.forEach((part, index) => {
    const pose = placement[part.link];
    const position = movePoint(pose, scale(kit.assembly.exploded[index], exploded));
    props.put(part.mesh, { ...pose, position }, lookOf(linkage, part, palette));
  });
}

export function drawBeds(props: Props, pen: Pen, palette: Palette, linkage: Linkage, kit: Kit): void {
  const { beds } = kit;
  for (const [a, b, c, d] of bedCorners(beds)) {
    pen.polyline([a, b, c, d, a], 1.6, palette.muted);
    pen.plate(a, b, c, palette.muted);
    pen.plate(a, c, d, palette.muted);
  }
  const places = new Map(beds.places.map((place) => [place.part, place]));
  for (const part of kit.parts) {
    const place = places.get(part.id);
    if (!place) continue;
    const position = add(place.pose.position, bedOrigin(beds, place.bed));
    const look = lookOf(linkage, part, palette);
    props.put(
      part.mesh,
      { ...place.pose, position },
      beds.tooLarge.includes(part.id) ? { ...look, colour: palette.danger } : look,
    );
  }
}

export function drawSpaces(
  props: Props,
  { linkage, placement }: PlacedLinkage,
  spaces: readonly DesignSpace[],
): void {
  for (const { link, mesh } of spaces) {
    const opacity = opacityOf(link, OPACITY.space, OPACITY.litSpace);
    props.put(mesh, placement[link], { colour: linkColour(linkage, link), opacity });
  }
}

export function drawAxodes(
  props: Props,
  palette: Palette,
  { linkage, placement }: PlacedLinkage,
  axodes: Axodes,
): void {
  const { ground, tool } = linkage;
  const sheet = { opacity: OPACITY.axode, twoSided: true };
  props.put(axodes.fixed, placement[ground], { ...sheet, colour: palette.muted });
  props.put(axodes.moving, placement[tool.link], { ...sheet, colour: linkColour(linkage, tool.link) });
}
