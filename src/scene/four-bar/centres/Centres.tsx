import type { ReactNode } from 'react';

export default function Centres(): ReactNode {
  return null;
}
