import type { ReactNode } from 'react';

export function FunctionDetails(): ReactNode {
  return null;
}
