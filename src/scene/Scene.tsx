import type { ReactElement } from 'react';

/** Fills its positioned parent. */
export function Scene(): ReactElement {
  return <div />;
}
