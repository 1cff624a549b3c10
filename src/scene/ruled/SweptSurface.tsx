import type { ReactNode } from 'react';
import type { Palette } from '../ink/palette';

export default function SweptSurface(_: { readonly palette: Palette }): ReactNode {
  return null;
}
