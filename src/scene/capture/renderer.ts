import type { RootState } from '@react-three/fiber';

let lent: (() => RootState) | undefined;

/** Lets pictures be taken of the scene, until the returned function is called. */
export function lendRenderer(get: () => RootState): () => void {
  lent = get;
  return () => (lent = undefined);
}

export function borrowRenderer(): RootState {
  if (!lent || lent().gl.getContext().isContextLost())
    throw new Error('A picture needs the 3D view, which this browser cannot show.');
  return lent();
}
