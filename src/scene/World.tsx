import { OrbitControls } from '@react-three/drei';
import { useFrame, useThree } from '@react-three/fiber';
import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { DirectionalLight } from 'three';
import { advance } from '../geometry/vector';
import { useDesign } from '../store/design';
import { usePlayback } from '../store/playback';
import { selectSolved, useResult } from '../store/result';
import { useTheme } from '../store/theme';
import { useView } from '../store/view';
import { keepFitting, leaveViewAlone, useFloor } from './camera/fit';
import { viewport } from './camera/viewport';
import { GRID } from './draw/floor';
import { readPalette } from './draw/palette';
import { Pen } from './draw/pen';
import { drawPicture } from './draw/picture';
import { announceFrame } from './frames';

const FAINT_OPACITY = 0.38;

/** All that is in the canvas. Edits and playback only ask for a frame, which then reads the stores. */
export function World({ surface }: { readonly surface: HTMLElement }): ReactElement {
  const invalidate = useThree((state) => state.invalidate);
  const { width, height } = useThree((state) => state.size);
  const floor = useFloor((state) => state.floor);
  const [palette, setPalette] = useState(readPalette);
  const [pens] = useState(() => ({ solid: new Pen(viewport, 1), faint: new Pen(viewport, FAINT_OPACITY) }));
  const lamp = useRef<DirectionalLight>(null);

  useLayoutEffect(() => viewport.resize(width, height), [width, height]);
  useLayoutEffect(keepFitting, []);
  useEffect(() => {
    const redraw = (): void => invalidate();
    const stops = [
      useDesign.subscribe(redraw),
      useResult.subscribe(redraw),
      useView.subscribe(redraw),
      usePlayback.subscribe(() => selectSolved(useResult.getState()) && redraw()),
      useTheme.subscribe(() => setPalette(readPalette())),
    ];
    redraw();
    return () => stops.forEach((stop) => stop());
  }, [invalidate, palette]);

  useFrame(() => {
    viewport.refresh();
    // The lamp shines over the viewer's left shoulder, so no view is ever in the dark.
    lamp.current?.position.set(...advance(advance(viewport.up, viewport.forward, -1), viewport.right, -0.5));
    drawPicture(pens, palette);
    announceFrame();
  });

  return (
    <>
      <OrbitControls
        ref={(controls) => {
          // Shared, not copied as the `target` prop would be.
          if (controls) controls.target = viewport.target;
        }}
        domElement={surface}
        enableDamping={false}
        zoomToCursor
        onStart={leaveViewAlone}
      />
      <ambientLight intensity={1.45} />
      <directionalLight ref={lamp} intensity={2.1} />
      {floor && (
        <lineSegments geometry={GRID} position={floor.centre} scale={floor.spacing} renderOrder={-1}>
          <lineBasicMaterial color={palette.grid} vertexColors transparent depthWrite={false} />
        </lineSegments>
      )}
      <primitive object={pens.solid} />
      <primitive object={pens.faint} />
    </>
  );
}
