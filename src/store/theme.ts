import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const THEME_KEY = 'linkwright.theme';

function storedTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(THEME_KEY);
    return stored === 'light' || stored === 'dark' ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** The style sheet's tokens follow `data-theme`. It is set first, so subscribers read the new tokens. */
function apply(theme: Theme): { theme: Theme } {
  document.documentElement.dataset.theme = theme;
  return { theme };
}

/** The user's own choice, or else the system's. */
export const useTheme = create(() =>
  apply(storedTheme() ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')),
);

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  useTheme.setState(apply(theme));
  try {
    localStorage.setItem(THEME_KEY, theme);
  } catch {
    // Where storage is blocked the choice lasts until the page is closed.
  }
}
