/* The user's own curve is a broad pale band; what the tool draws is a thin line of ink on it. */
import type { Fit } from '../../motion/curves/fit/fit';
import type { Vec3 } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import { pathsThrough } from '../../linkage/paths';
import { hasEscapes } from '../../linkage/ungeared/travel';
import { LAYER } from '../ink/layers';
import type { Palette } from '../ink/palette';
import type { Pen } from '../ink/pen';
import type { Ribbon } from '../ink/ribbon';
import { cached } from '../model/cached';
import type { PlacedLinkage } from '../model/placed';
import { traceOf } from '../model/trace';

export type Ribbons = Readonly<Record<'own' | 'path' | 'ink', Ribbon>>;

/** In pixels. */
const WIDTH = { own: 7, path: 1.8, ink: 2.8, deviation: 2.4 };

export function drawOwnCurve({ own }: Ribbons, palette: Palette, points: readonly Vec3[]): void {
  own.draw(points, { width: WIDTH.own, colour: palette.band, layer: LAYER.ownCurve });
}

function drawPath({ path }: Ribbons, colour: string, { linkage }: PlacedLinkage): void {
  path.draw(traceOf(linkage).points, { width: WIDTH.path, colour, layer: LAYER.path });
}

/** Points to a turn of any joint. Two motors need theirs anew at every frame. */
const STEPS = { oneMotor: 72, twoMotors: 36 };

const piecesOf = cached((linkage: Linkage) => pathsThrough(linkage, [0, 0], STEPS.oneMotor));

/** The tool's path. Sliders break it into pieces, and two motors make it a curve for each, crossing at the tool. */
export function drawPaths(ribbons: Ribbons, pen: Pen, colour: string, placed: PlacedLinkage): void {
  const { linkage, angle, secondAngle } = placed;
  const paired = linkage.secondDrive !== undefined;
  if (!paired && !hasEscapes(linkage)) return drawPath(ribbons, colour, placed);
  const paths = paired ? pathsThrough(linkage, [angle, secondAngle], STEPS.twoMotors) : piecesOf(linkage);
  pen.onLayer(LAYER.path, () => paths.forEach((points) => pen.polyline(points, WIDTH.path, colour)));
}

export function drawInk({ ink }: Ribbons, palette: Palette, points: readonly Vec3[], count?: number): void {
  ink.draw(points, { width: WIDTH.ink, colour: palette.accent, layer: LAYER.ink }, count);
}

/** The ink that a pen at `nib` has left since the turn began. At the start it is that of the whole last turn. */
export function drawTrace(
  ribbons: Ribbons,
  pen: Pen,
  palette: Palette,
  placed: PlacedLinkage,
  nib: Vec3,
): void {
  const { angles, points } = traceOf(placed.linkage);
  if (placed.angle === 0) return drawInk(ribbons, palette, points);
  const passed = angles.findIndex((angle) => angle > placed.angle);
  drawPath(ribbons, palette.faintAccent, placed);
  drawInk(ribbons, palette, points, passed);
  pen.stroke(points[passed - 1], nib, WIDTH.ink, palette.accent);
}

export function drawDeviation(pen: Pen, palette: Palette, { worst }: Fit): void {
  pen.onLayer(LAYER.pen, () => pen.stroke(...worst, WIDTH.deviation, palette.warning));
}
