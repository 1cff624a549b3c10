import { type ReactElement, useEffect } from 'react';
import type { SketchPlane } from '../../store/view';
import { beginSketch, beginStroke } from './sketching';

/** Covers the scene and takes the left button. The wheel and the other buttons still move the view. */
export function SketchPad({ plane }: { readonly plane: SketchPlane }): ReactElement {
  useEffect(() => beginSketch(plane), [plane]);
  return <div className="scene-pad" onPointerDownCapture={beginStroke} />;
}
