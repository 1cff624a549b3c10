import type { ReactNode } from 'react';

export default function FourBarHandles(): ReactNode {
  return null;
}
