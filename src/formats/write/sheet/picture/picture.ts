/* A shaded picture of parts, with lines and names over it that stay sharp in print. */
import type { Point2 } from '../../../../geometry/solid/shape';
import type { Vec3 } from '../../../../geometry/vector';
import { html, type Markup } from '../html';
import { cameraOn, type Placed, project } from './camera';
import { drawLabels, type Label } from './labels';
import { pngAddress } from './png';
import { Raster } from './raster';
import { type Paint, shade } from './shade';

export interface Subject extends Placed {
  readonly paint: Paint;
}

export interface Callout extends Omit<Label, 'at'> {
  readonly at: Vec3;
}

export interface Stroke {
  readonly points: readonly Vec3[];
  /** A guide is the dashed line along which parts meet. */
  readonly style: 'guide' | 'arrow';
}

export interface Scene {
  /** For those who cannot see it. */
  readonly description: string;
  readonly subjects: readonly Subject[];
  /** What must be seen whole: by default all subjects. */
  readonly focus?: readonly Placed[];
  /** The unit vector towards the eye. */
  readonly eye: Vec3;
  /** On paper, in millimetres. */
  readonly size: Point2;
  readonly callouts?: readonly Callout[];
  readonly strokes?: readonly Stroke[];
}

/** About 180 dots to the inch. */
export const PIXELS_PER_MM = 7;
/** In pixels: eight points on paper. */
export const FONT_SIZE = 20;
/** In pixels, round a picture without names and one with. */
const MARGIN = { bare: 4, named: 2 * FONT_SIZE };
/** The length and half the width of an arrow's head, in pixels. */
const HEAD = [22, 9];

export function drawPicture(scene: Scene): Markup {
  const { description, subjects, focus = subjects, eye, size, callouts = [], strokes = [] } = scene;
  const [width, height] = size.map((side) => Math.round(side * PIXELS_PER_MM));
  const camera = cameraOn(focus, eye, [width, height], callouts.length > 0 ? MARGIN.named : MARGIN.bare);
  const raster = new Raster(camera, subjects);
  const pixels = shade(
    raster,
    subjects.map(({ paint }) => paint),
  );
  const flat = (point: Vec3): Point2 => {
    const [x, y] = project(camera, point);
    return [x, y];
  };
  const labels = callouts.map((callout): Label => ({ ...callout, at: flat(callout.at) }));
  return html`<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${description}">
    <image width="${width}" height="${height}" href="${pngAddress(pixels, width, height)}" />
    ${strokes.map(({ points, style }) => drawStroke(points.map(flat), style))}
    ${labels.length > 0 && drawLabels(labels, { width, height, fontSize: FONT_SIZE, covers: (x, y) => raster.covers(x, y) })}
  </svg>`;
}

export const pathThrough = (points: readonly Point2[]): Markup =>
  html`${points.map(([x, y], index) => html`${index ? 'L' : 'M'}${x} ${y}`)}`;

function drawStroke(points: readonly Point2[], style: Stroke['style']): Markup {
  if (style === 'guide') return html`<path class="guide" d="${pathThrough(points)}" />`;
  const [[tailX, tailY], [x, y]] = points;
  const span = Math.hypot(x - tailX, y - tailY);
  const [long, wide] = HEAD;
  // An arrow that is seen end on would point anywhere.
  if (span < long) return html``;
  const corner = (back: number, aside: number): Point2 => [
    x + (back * (tailX - x) + aside * (tailY - y)) / span,
    y + (back * (tailY - y) - aside * (tailX - x)) / span,
  ];
  const half = [corner(span, wide / 3), corner(long, wide / 3), corner(long, wide)];
  const other = [corner(long, -wide), corner(long, -wide / 3), corner(span, -wide / 3)];
  return html`<path class="arrow" d="${pathThrough([...half, [x, y], ...other])}Z" />`;
}
