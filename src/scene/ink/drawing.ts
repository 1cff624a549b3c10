/* What the components that draw in the frame loop have in common. */
import { useFrame } from '@react-three/fiber';
import { useEffect, useState } from 'react';
import { viewport } from '../camera/viewport';
import { Pen } from './pen';

/** Draws with each frame. React does not see the frame loop, so a crash in it is handed to the error boundary. */
export function useDrawing(draw: () => void): void {
  const [crash, setCrash] = useState<{ readonly error: unknown }>();
  useFrame(() => {
    try {
      viewport.refresh();
      draw();
    } catch (error) {
      setCrash({ error });
    }
  });
  if (crash) throw crash.error;
}

/** A pen whose buffers are freed when the component goes. */
export function usePen(opacity: number): Pen {
  const [pen] = useState(() => new Pen(viewport, opacity));
  useEffect(() => () => pen.dispose(), [pen]);
  return pen;
}
