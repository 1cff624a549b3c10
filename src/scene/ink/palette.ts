import { Color } from 'three';

/** The scene's colours, as CSS colours. */
export interface Palette {
  readonly ink: string;
  readonly muted: string;
  readonly pin: string;
  readonly grid: string;
  readonly accent: string;
  readonly warning: string;
  /** Tints on the scene's background: of the user's curve, of a tool's path, and of ink yet to be drawn. */
  readonly band: string;
  readonly path: string;
  readonly faintAccent: string;
  readonly danger: string;
  readonly axes: readonly [x: string, y: string, z: string];
}

/** Reads the tokens of the theme in force. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(name).trim();
  const shown = (name: string): Color => new Color(token(name)).convertLinearToSRGB();
  const tint = (name: string, share: number): string =>
    shown('--scene').lerp(shown(name), share).convertSRGBToLinear().getStyle();
  return {
    ink: token('--scene-ink'),
    muted: token('--text-muted'),
    pin: token('--scene-pin'),
    grid: token('--scene-grid'),
    accent: token('--accent'),
    warning: token('--warning'),
    band: tint('--scene-ink', 0.23),
    path: tint('--scene-ink', 0.42),
    faintAccent: tint('--accent', 0.5),
    danger: token('--danger'),
    axes: [token('--axis-x'), token('--axis-y'), token('--axis-z')],
  };
}
