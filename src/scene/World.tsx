import { OrbitControls } from '@react-three/drei';
import { useThree } from '@react-three/fiber';
import { lazy, type ReactElement, Suspense, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { CustomBlending, type DirectionalLight, DoubleSide, OneFactor } from 'three';
import { isRobotTask } from '../design/robots/task';
import { advance } from '../geometry/vector';
import { useDesign } from '../store/design';
import { selectFourBar } from '../store/four-bar/four-bar';
import { usePlayback } from '../store/playback';
import { selectSolved, useResult } from '../store/result';
import { useTheme } from '../store/theme';
import { useView } from '../store/view';
import { useWorkshop } from '../store/workshop/workshop';
import { keepFitting, leaveViewAlone, useFloor } from './camera/fit';
import { viewport } from './camera/viewport';
import { lendRenderer } from './capture/renderer';
import { GRID, SHEET } from './draw/floor';
import { drawPicture, Easel } from './draw/picture';
import { announceFrame } from './frames';
import { watchContext } from './graphics';
import { useDrawing } from './ink/drawing';
import { readPalette } from './ink/palette';
import { useSketch } from './sketch/sketching';

const Fittings = lazy(() => import('./workshop/Fittings'));
const Centres = lazy(() => import('./four-bar/centres/Centres'));
const RobotPicture = lazy(() => import('./robots/RobotPicture'));
const SweptSurface = lazy(() => import('./ruled/SweptSurface'));

/** Blended, yet drawn before all else. As a transparent thing the floor would come last, and cut a curve on it. */
const BACKDROP = { blending: CustomBlending, blendSrcAlpha: OneFactor, depthWrite: false };

/** All that is in the canvas. Edits and playback only ask for a frame, which then reads the stores. */
export function World({ surface }: { readonly surface: HTMLElement }): ReactElement {
  const invalidate = useThree((state) => state.invalidate);
  const { width, height } = useThree((state) => state.size);
  const floor = useFloor((state) => state.floor);
  const [palette, setPalette] = useState(readPalette);
  const [easel] = useState(() => new Easel());
  const sketching = useSketch(({ plane }) => plane !== undefined);
  const surrounded = useDesign(({ design }) => !!(design.surroundings ?? design.bodies?.stand));
  const sweeps = useDesign(({ design: { task } }) => task.kind === 'ruled-surface' || task.kind === 'lines');
  const robot = useDesign(({ design }) => isRobotTask(design.task));
  const fourBar = useResult((result) => selectFourBar(result) !== undefined);
  const inspecting = useWorkshop(({ showing, showAxodes }) => showing !== 'bars' || showAxodes);
  const getRenderer = useThree((state) => state.get);
  const canvas = useThree((state) => state.gl.domElement);
  const lamp = useRef<DirectionalLight>(null);

  useLayoutEffect(() => viewport.resize(width, height), [width, height]);
  useLayoutEffect(keepFitting, []);
  useEffect(() => lendRenderer(getRenderer), [getRenderer]);
  useEffect(() => watchContext(canvas, invalidate), [canvas, invalidate]);
  useEffect(() => {
    const redraw = (): void => invalidate();
    const stops = [
      useDesign.subscribe(redraw),
      useResult.subscribe(redraw),
      useView.subscribe(redraw),
      useSketch.subscribe(redraw),
      useWorkshop.subscribe(redraw),
      usePlayback.subscribe(() => selectSolved(useResult.getState()) && redraw()),
      useTheme.subscribe(() => setPalette(readPalette())),
    ];
    redraw();
    return () => stops.forEach((stop) => stop());
  }, [invalidate, palette]);

  useDrawing(() => {
    // The lamp shines over the viewer's left shoulder, so no view is ever in the dark.
    lamp.current?.position.set(...advance(advance(viewport.up, viewport.forward, -1), viewport.right, -0.5));
    drawPicture(easel, palette);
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
        <group matrix={floor.matrix} matrixAutoUpdate={false} renderOrder={-1}>
          <mesh geometry={SHEET} visible={sketching}>
            <meshBasicMaterial {...BACKDROP} color={palette.accent} opacity={0.035} side={DoubleSide} />
          </mesh>
          <lineSegments geometry={GRID}>
            <lineBasicMaterial {...BACKDROP} color={palette.grid} vertexColors />
          </lineSegments>
        </group>
      )}
      <primitive object={easel} />
      <Suspense>{(surrounded || inspecting) && <Fittings palette={palette} />}</Suspense>
      <Suspense>{fourBar && <Centres palette={palette} />}</Suspense>
      <Suspense>{robot && <RobotPicture palette={palette} />}</Suspense>
      <Suspense>{sweeps && <SweptSurface palette={palette} />}</Suspense>
    </>
  );
}
