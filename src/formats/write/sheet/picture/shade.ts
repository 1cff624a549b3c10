/* Soft light and inked outlines, which stay clear on a poor printer. */
import { unit } from '../../../../geometry/vector';
import { toRadians } from '../../../../math/angle';
import { NORMAL, type Raster, SAMPLES } from './raster';

/** Colours as `#rrggbb`. */
export interface Paint {
  readonly fill: string;
  readonly ink: string;
  /** How much darker the side away from the light is, from 0 to 1. */
  readonly shadow: number;
}

/** Towards the light, which is above the eye and to its left. */
const LIGHT = unit([-0.35, -0.6, -0.72]);
/** What faces the light is paled by up to this share. */
const SHEEN = 0.35;
/** Few steps of shade keep the file small. */
const TONES = 24;
/** A line is drawn where the surface folds by more than this, or steps back by more than this many samples. */
const CREASE = Math.cos(toRadians(32)) * NORMAL ** 2;
const STEP = 9;
const PAPER = 255;
/** What is hidden shows through at this share of its strength. */
const GHOST = 0.55;

/** The red, green and blue of each pixel. There is one paint for each of the raster's subjects. */
export function shade(raster: Raster, paints: readonly Paint[]): Uint8Array {
  const { width, height, owners, normals } = raster;
  const palette = Uint8Array.from(paints.flatMap(tonesOf));
  const inked = outlines(raster);
  const darkness = new Uint16Array((3 * owners.length) / SAMPLES ** 2);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const owner = inked[at] || owners[at];
      if (!owner) continue;
      const facing =
        LIGHT[0] * normals[3 * at] + LIGHT[1] * normals[3 * at + 1] + LIGHT[2] * normals[3 * at + 2];
      const tone = inked[at] ? TONES : Math.floor((TONES * Math.max(0, facing)) / (NORMAL + 1));
      const colour = 3 * ((owner - 1) * (TONES + 1) + tone);
      const pixel = 3 * (Math.floor(y / SAMPLES) * (width / SAMPLES) + Math.floor(x / SAMPLES));
      for (let k = 0; k < 3; k++) darkness[pixel + k] += PAPER - palette[colour + k];
    }
  }
  const pixels = new Uint8Array(darkness.length);
  for (let at = 0; at < pixels.length; at++) pixels[at] = PAPER - darkness[at] / SAMPLES ** 2;
  return pixels;
}

/** Darkens a picture wherever a pale copy of another is darker. */
export function showThrough(pixels: Uint8Array, hidden: Uint8Array): void {
  for (let at = 0; at < pixels.length; at++) {
    pixels[at] = Math.min(pixels[at], PAPER - GHOST * (PAPER - hidden[at]));
  }
}

/** From the darkest tone to the lightest, and then the ink. */
function tonesOf({ fill, ink, shadow }: Paint): number[] {
  const tones = Array.from({ length: TONES }, (_, tone) => {
    const lit = tone / (TONES - 1);
    return channels(fill).map(
      (value) => value * (1 - shadow * (1 - lit)) + SHEEN * lit ** 6 * (PAPER - value),
    );
  });
  return [...tones.flat(), ...channels(ink)];
}

const channels = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** For each sample, the owner whose outline passes over it, or 0. The nearer side of an edge owns it. */
function outlines({ width, owners, depths, normals }: Raster): Uint16Array {
  const inked = new Uint16Array(owners.length);
  for (const stride of [1, width]) {
    for (let a = 0, b = stride; b < owners.length; a++, b++) {
      if (owners[a] === owners[b]) {
        if (!owners[a]) continue;
        const fold =
          normals[3 * a] * normals[3 * b] +
          normals[3 * a + 1] * normals[3 * b + 1] +
          normals[3 * a + 2] * normals[3 * b + 2];
        if (fold > CREASE && Math.abs(depths[a] - depths[b]) < STEP) continue;
      }
      inked[a] = inked[b] = owners[depths[a] < depths[b] ? a : b];
    }
  }
  return inked;
}
