import type { ReactElement } from 'react';
import './tokens.css';
import { Scene } from '../scene/Scene';

export function Studio(): ReactElement {
  return (
    <main style={{ position: 'fixed', inset: 0 }}>
      <Scene />
    </main>
  );
}
