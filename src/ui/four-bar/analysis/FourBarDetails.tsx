import type { ReactNode } from 'react';

export function FourBarDetails(): ReactNode {
  return null;
}
