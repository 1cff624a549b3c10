import type { ReactElement, ReactNode } from 'react';
import { type Point, SKETCH } from './project';

export const listed = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');

/** Strokes of no length, which round caps turn into dots. */
export const dotted = (points: readonly Point[]): string =>
  points.map((point) => `M${listed([point])}h0`).join('');

export function Sheet({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <svg
      viewBox={`0 0 ${SKETCH.width} ${SKETCH.height}`}
      fill="none"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden
    >
      {children}
    </svg>
  );
}
