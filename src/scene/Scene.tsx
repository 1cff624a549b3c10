import { Canvas } from '@react-three/fiber';
import { lazy, memo, type ReactElement, Suspense, useState } from 'react';
import { isRobotTask } from '../design/robots/task';
import { useCentres } from '../store/four-bar/centres';
import { useDesign } from '../store/design';
import { select, useView } from '../store/view';
import { useWorkshop } from '../store/workshop/workshop';
import { ViewCube } from './camera/ViewCube';
import { viewport } from './camera/viewport';
import { PICKING } from './drag/pick';
import { ToolGrip } from './drive/ToolGrip';
import { useGraphics } from './graphics';
import { CurveHandles } from './overlay/CurveHandles';
import { Gizmo } from './overlay/Gizmo';
import { GroundLabels } from './overlay/GroundLabels';
import { HingeHandles } from './overlay/HingeHandles';
import { LineHandles } from './overlay/LineHandles';
import { ObstacleHandles } from './overlay/ObstacleHandles';
import { PoseHandles } from './overlay/PoseHandles';
import { Readout } from './overlay/Readout';
import './scene.css';
import { SketchPad } from './sketch/SketchPad';
import { World } from './World';

const CentreLabels = lazy(() => import('./four-bar/centres/CentreLabels'));
const RobotHandles = lazy(() => import('./robots/RobotHandles'));
const FourBarHandles = lazy(() => import('./four-bar/FourBarHandles'));

/**
 * Fills its positioned parent. The canvas only shows; labels and handles are elements of the page above it, which
 * gives crisp text, a constant size and the browser's own hit testing. Hinges, being many, are picked in code.
 */
export const Scene = memo(function Scene(): ReactElement | undefined {
  const { status, starts } = useGraphics();
  const [surface, setSurface] = useState<HTMLElement | null>(null);
  const sketchPlane = useView((view) => view.sketchPlane);
  if (status === 'missing') return undefined;
  return (
    <div className="scene" inert={status === 'lost'}>
      <div className="scene-surface" ref={setSurface} {...PICKING}>
        <Canvas
          key={starts}
          role="img"
          aria-label="3D view of the task and the linkage"
          frameloop="demand"
          flat
          camera={viewport.camera}
          onPointerMissed={({ type }) => type === 'click' && select(undefined)}
        >
          {surface && <World surface={surface} />}
        </Canvas>
        {/* The panels offer all of this to the keyboard and to screen readers. */}
        <div className="scene-overlay" aria-hidden>
          {sketchPlane ? <SketchPad plane={sketchPlane} /> : <Handles />}
        </div>
      </div>
      <ViewCube />
    </div>
  );
});

/** Handles would be in the way of what is being inspected, and mean nothing beside a print bed. */
function Handles(): ReactElement | undefined {
  const showing = useWorkshop((state) => state.showing);
  const dimensioned = useDesign(({ design }) => design.task.kind === 'four-bar');
  const labelled = useCentres(({ centres }) => centres);
  const robot = useDesign(({ design }) => isRobotTask(design.task));
  if (robot)
    return (
      <Suspense>
        <RobotHandles />
      </Suspense>
    );
  if (showing !== 'bars') return undefined;
  return (
    <>
      <GroundLabels />
      <Suspense>{labelled && <CentreLabels />}</Suspense>
      <ToolGrip />
      <HingeHandles />
      <PoseHandles />
      <CurveHandles />
      <LineHandles />
      <Suspense>{dimensioned && <FourBarHandles />}</Suspense>
      <ObstacleHandles />
      <Gizmo />
      <Readout />
    </>
  );
}
