import type { ReactNode } from 'react';

export function PlanarPosesDetails(): ReactNode {
  return null;
}
