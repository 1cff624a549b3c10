/* Freehand sketching: from facing the plane, through one stroke, to a new curve. */
import type { PointerEvent } from 'react';
import { create } from 'zustand';
import { add, ORIGIN, scale, type Vec3 } from '../../geometry/vector';
import { replaceCurve } from '../../store/edits/curve';
import { type SketchPlane, useView } from '../../store/view';
import { fitWhenSolved, leaveViewAlone, useFloor } from '../camera/fit';
import { viewport } from '../camera/viewport';
import { pierce, viewGrip } from '../drag/grips';
import { claimPress, followPointer, raysFor } from '../drag/pointer';
import { floorFor } from '../draw/floor';
import { dropOnto, type Plane } from '../model/plane';
import { tidyStroke } from './tidy';

/** The plane that is being sketched on, and the ink of the stroke so far. */
export const useSketch = create<{ readonly plane?: Plane; readonly ink: readonly Vec3[] }>(() => ({
  ink: [],
}));

/** Towards the views from the top, the front and the right. */
const NORMALS: Record<Exclude<SketchPlane, 'view'>, Vec3> = { xy: [0, 0, 1], xz: [0, -1, 0], yz: [1, 0, 0] };

/** Turns the view to a plane, for a sketch. Returns a function that ends the sketch. */
export function beginSketch(name: SketchPlane): () => void {
  const target = viewport.target.toArray();
  const plane: Plane =
    name === 'view'
      ? { point: target, direction: viewGrip(scale(viewport.forward, -1)).direction }
      : { point: ORIGIN, direction: NORMALS[name] };
  const [before, centre] = [useFloor.getState(), dropOnto(plane, target)];
  leaveViewAlone();
  if (name !== 'view') viewport.lookFrom(plane.direction, centre);
  useFloor.setState({ floor: floorFor([centre], viewport.distance, plane) });
  useSketch.setState({ plane });
  return () => {
    // Without a stroke the old curve stays, and so does its floor.
    if (useSketch.getState().ink.length === 0) useFloor.setState(before, true);
    useSketch.setState({ plane: undefined, ink: [] });
  };
}

const leaveSketch = (): void => useView.setState({ sketchPlane: undefined });

export function beginStroke(press: PointerEvent): void {
  const { plane } = useSketch.getState();
  if (!plane || !claimPress(press)) return;
  const rayOf = raysFor(press);

  const extend = (events: readonly Pick<PointerEvent, 'clientX' | 'clientY'>[]): void => {
    const offsets = events.map((event) => pierce(plane, rayOf(event)));
    const points = offsets.flatMap((offset) => (offset ? [add(plane.point, offset)] : []));
    useSketch.setState(({ ink }) => ({ ink: [...ink, ...points] }));
  };
  const wipe = (): void => useSketch.setState({ ink: [] });

  extend([press]);
  followPointer(press, {
    move(event) {
      // Only secure pages are told of the moves between two frames.
      const moves = isSecureContext ? event.getCoalescedEvents() : [];
      extend(moves.length > 0 ? moves : [event]);
    },
    end() {
      const { ink } = useSketch.getState();
      const points = ink.length > 0 && tidyStroke(ink, plane, viewport.pixelAt(ink[0]));
      if (!points || !useView.getState().sketchPlane) return wipe();
      replaceCurve({ points });
      leaveSketch();
      fitWhenSolved();
    },
    cancel() {
      wipe();
      leaveSketch();
    },
  });
}
