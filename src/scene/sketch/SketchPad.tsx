import { type ReactElement, useEffect } from 'react';
import type { SketchPlane } from '../../store/view';
import { beginSketch, beginStroke, leaveSketch } from './sketching';

/** Covers the scene and takes the left button. The wheel and the other buttons still move the view. */
export function SketchPad({ plane }: { readonly plane: SketchPlane }): ReactElement {
  useEffect(() => beginSketch(plane), [plane]);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => void (key === 'Escape' && leaveSketch());
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return <div className="scene-pad" onPointerDownCapture={beginStroke} />;
}
