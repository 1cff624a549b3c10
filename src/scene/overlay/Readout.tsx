import { type ReactElement, useRef } from 'react';
import { useReadout } from '../drag/pointer';
import { useEachFrame } from '../frames';
import { Pinned } from './Pinned';

/** The value that a drag has reached, beside what is dragged. */
export function Readout(): ReactElement {
  const words = useRef<HTMLSpanElement>(null);
  useEachFrame(() => {
    const text = useReadout.getState().readout?.text ?? '';
    if (words.current && words.current.textContent !== text) words.current.textContent = text;
  });
  return (
    <Pinned at={() => useReadout.getState().readout?.at} className="scene-readout">
      <span ref={words} />
    </Pinned>
  );
}
