import { Group } from 'three';
import { scale } from '../../../geometry/vector';
import { colourOfMark } from '../../../robots/figure/paints';
import type { Mark, Report } from '../../../robots/model/study';
import { viewport } from '../../camera/viewport';
import { shrinkFor } from '../../ink/layers';
import { parseColour } from '../../ink/batch';
import type { Palette } from '../../ink/palette';
import type { Pen } from '../../ink/pen';
import type { Segment } from '../../../robots/figure/outline';
import { Dots, Sheet, Strokes } from './drawables';
import { type Frame, frameOf } from './frame';

/** In pixels. A few points are landmarks, and many are a cloud; likewise curves. */
const WIDTH = { curve: 2, curves: 1.1, point: 10, cloud: 3.5, arrow: 2 };
const FEW = 24;

/** The largest surface is the faintest, and a small one is nearly solid, so that it shows through those round it. */
const OPACITY = { flat: 0.5, alone: 0.26, outer: 0.15, inner: 0.75, stale: 0.4 };

/** A wash shows less on a dark ground, which is one with light ink. It gets the cover of so many coats. */
const COATS_IN_THE_DARK = 1.7;

const DASHES_ACROSS = 120;

const inkOf = ({ colour }: Mark, palette: Palette): string => colourOfMark(colour, palette);

/** Marks that look alike, drawn as one. */
interface Bundle {
  readonly sample: Mark;
  readonly drawable: Strokes | Dots | Sheet;
  /** In pixels; for a surface, its spread. */
  readonly width: number;
}

/** The marks of a report. Those of a report that is being refined reuse the materials of the one before. */
export class MarkLayer extends Group {
  private bundles = new Map<string, Bundle>();
  private report?: Report;

  show(report: Report | undefined, hidden: readonly string[], palette: Palette, stale: boolean): void {
    if (report !== this.report) this.refill(report);
    const opacity = stale ? OPACITY.stale : 1;
    const flat = report && frameOf(report)?.flat;
    const coats = parseColour(palette.ink).g > parseColour(palette.grid).g ? COATS_IN_THE_DARK : 1;
    const bundles = [...this.bundles.values()];
    const shown = bundles.filter(({ sample }) => sample.shape === 'surface' && !hidden.includes(sample.name));
    const largest = Math.max(0, ...shown.map(({ width }) => width));
    for (const [order, { sample, drawable, width }] of bundles.entries()) {
      drawable.layers.set(hidden.includes(sample.name) ? 1 : 0);
      if (drawable instanceof Sheet) {
        const share = Math.min(1, width / largest) || 0;
        const outer = shown.length > 1 ? OPACITY.outer : OPACITY.alone;
        const own = flat ? OPACITY.flat : OPACITY.inner + share ** 2 * (outer - OPACITY.inner);
        // Regions of a plane lie in the report's order, solids go from the inside out, and lines come over both.
        drawable.renderOrder = (flat ? order / bundles.length : share) / 2;
        drawable.paint(inkOf(sample, palette), opacity * (1 - (1 - own) ** coats), !!flat);
      } else {
        drawable.renderOrder = 1;
        drawable.paint(inkOf(sample, palette), width, opacity);
      }
    }
  }

  /** Call it after `show`, in every frame. */
  putOnLayer(layer: number): void {
    const [shrink, frame] = [shrinkFor(layer), this.report && frameOf(this.report)];
    this.position.set(...scale(viewport.eye, 1 - shrink));
    if (frame) this.scale.set(...scale(frame.stretch, shrink));
  }

  override dispose(): void {
    this.refill(undefined);
  }

  private refill(report: Report | undefined): void {
    const [before, frame] = [this.bundles, report && frameOf(report)];
    [this.report, this.bundles] = [report, new Map<string, Bundle>()];
    if (report && frame) {
      for (const [key, marks] of alike(report.marks ?? []))
        this.bundles.set(key, bundle(marks, frame, before.get(key)?.drawable));
    }
    for (const [key, { drawable }] of before)
      if (!this.bundles.has(key)) drawable.removeFromParent().dispose();
    for (const { drawable } of this.bundles.values()) this.add(drawable);
  }
}

/** Each surface stands alone. Arrows and labels are left to the pen and to the page. */
function alike(marks: readonly Mark[]): Map<string, Mark[]> {
  const groups = new Map<string, Mark[]>();
  let surfaces = 0;
  for (const mark of marks) {
    if (mark.shape === 'arrow' || mark.shape === 'label') continue;
    const variant = mark.shape === 'surface' ? surfaces++ : mark.shape === 'curve' && !!mark.dashed;
    const key = [mark.shape, variant, mark.colour, mark.name].join();
    if (!groups.get(key)?.push(mark)) groups.set(key, [mark]);
  }
  return groups;
}

/** The root mean square of the vertices' distances from their middle, in the scene. */
function spreadOf(vertices: Float32Array, { stretch }: Frame): number {
  const [sums, count] = [[0, 0, 0], vertices.length / 3 || 1];
  let squares = 0;
  vertices.forEach((coordinate, index) => {
    const placed = stretch[index % 3] * coordinate;
    sums[index % 3] += placed;
    squares += placed ** 2;
  });
  return Math.sqrt(Math.max(0, squares / count - (Math.hypot(...sums) / count) ** 2));
}

function bundle(marks: readonly Mark[], frame: Frame, spare: Bundle['drawable'] | undefined): Bundle {
  const [sample] = marks;
  if (sample.shape === 'surface') {
    const drawable = spare instanceof Sheet ? spare : new Sheet();
    drawable.fill(sample.vertices, sample.triangles);
    return { sample, drawable, width: spreadOf(sample.vertices, frame) };
  }
  const runs = marks.map((mark) => ('points' in mark ? mark.points : []));
  if (sample.shape === 'curve') {
    const drawable = spare instanceof Strokes ? spare : new Strokes();
    drawable.fill(runs.flatMap((run) => run.slice(1).map((to, index): Segment => [run[index], to])));
    if (sample.dashed) drawable.dash(frame.diagonal / DASHES_ACROSS);
    return { sample, drawable, width: runs.length > FEW ? WIDTH.curves : WIDTH.curve };
  }
  const [drawable, points] = [spare instanceof Dots ? spare : new Dots(), runs.flat()];
  drawable.fill(points);
  return { sample, drawable, width: points.length > FEW ? WIDTH.cloud : WIDTH.point };
}

export function drawArrows(pen: Pen, palette: Palette, report: Report, hidden: readonly string[]): void {
  const frame = frameOf(report);
  if (!frame) return;
  for (const mark of report.marks ?? []) {
    if (mark.shape === 'arrow' && !hidden.includes(mark.name))
      pen.arrow(frame.place(mark.from), frame.place(mark.to), WIDTH.arrow, inkOf(mark, palette));
  }
}
