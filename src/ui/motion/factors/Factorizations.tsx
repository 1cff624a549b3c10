import type { ReactNode } from 'react';

export function Factorizations(): ReactNode {
  return null;
}
