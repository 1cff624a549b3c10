import { type Handle, hover, isHandle, useView } from '../store/view';

interface Lighting {
  readonly 'data-lit': true | undefined;
  readonly onPointerEnter: () => void;
  readonly onPointerLeave: () => void;
}

/** Props for a row that lights its pose or joint in the scene, and is lit by it in turn. */
export function useLighting(kind: Handle['kind'], index: number): Lighting {
  const lit = useView(({ hovered }) => isHandle(hovered, kind, index));
  return {
    'data-lit': lit || undefined,
    onPointerEnter: () => hover({ kind, index }),
    onPointerLeave: () => hover(undefined),
  };
}
