import type { ReactNode } from 'react';

export function LinesChoices(): ReactNode {
  return null;
}
