import { pointAlong } from '../../../geometry/line';
import type { Point2, Shape } from '../../../geometry/solid/shape';
import { cross } from '../../../geometry/vector';
import { draughtsman } from '../../stand/units/unit';
import { type Arc, freeArc, radialAt } from '../joints/free-arc';
import type { Site } from '../joints/site';
import { SLEEVE } from '../proportions';
import { canLetter, GLYPH, outlinesOf } from './font';

/** As shares of the pin's radius: the heights tried for the letters, their distance from the face, their depth. */
const HEIGHTS = [0.8, 0.68, 0.56, 0.46, 0.38, 0.3];
const MARGIN = 0.2;
const DEPTH = 0.1;
/** Each further stroke of a glyph is deeper by this share, so that no two have the same floor. */
const STAGGER = 0.04;
/** From glyph to glyph, on the font's grid. */
const PITCH = GLYPH.width + 1.9 * GLYPH.stroke;

/**
 * The cuts that engrave a joint's name round a hub, as large as its bars leave room for. The hub lies from the face
 * in this sense along the axis. The names on the hubs of a joint read the same way up.
 */
export function label(site: Site, link: number, face: number, sense: 1 | -1, opening?: Arc): Shape[] {
  const characters = Array.from(site.id.toUpperCase()).filter(canLetter);
  for (const share of HEIGHTS) {
    const height = share * site.radius;
    const middle = face + sense * (MARGIN * site.radius + height / 2);
    const size = height / (GLYPH.height + GLYPH.stroke);
    const pitch = (PITCH * size) / (SLEEVE * site.radius);
    const free = freeArc(site, link, middle - height / 2, middle + height / 2, opening);
    if (free.span < pitch * characters.length) continue;
    return characters.flatMap((character, index) =>
      glyph(site, character, middle, free.middle + pitch * (index - (characters.length - 1) / 2), size),
    );
  }
  return [];
}

function glyph(site: Site, character: string, place: number, bearing: number, size: number): Shape[] {
  const outward = radialAt(site, bearing);
  const outlet = { point: pointAlong(site.axis, place), direction: outward };
  const draw = draughtsman({ outlet, across: cross(site.axis.direction, outward) }, 1);
  return outlinesOf(character).map((outline, stroke) =>
    draw.slab(
      outline.map(([x, y]): Point2 => [x * size, y * size]),
      (SLEEVE - DEPTH * (1 + STAGGER * stroke)) * site.radius,
      (1 + DEPTH / 4) * site.radius,
    ),
  );
}
