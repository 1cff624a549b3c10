/** The scene's colours, as CSS colours. */
export interface Palette {
  readonly ink: string;
  readonly muted: string;
  readonly pin: string;
  readonly grid: string;
  readonly accent: string;
  readonly danger: string;
  readonly axes: readonly [x: string, y: string, z: string];
}

/** Reads the tokens of the theme in force. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(name).trim();
  return {
    ink: token('--scene-ink'),
    muted: token('--text-muted'),
    pin: token('--scene-pin'),
    grid: token('--scene-grid'),
    accent: token('--accent'),
    danger: token('--danger'),
    axes: [token('--axis-x'), token('--axis-y'), token('--axis-z')],
  };
}
