/* One drag, from press to release: a click until the pointer has moved, then a gesture of the design. */
import type { PointerEvent as ReactPointerEvent } from 'react';
import { create } from 'zustand';
import type { Line } from '../../geometry/line';
import type { Vec3 } from '../../geometry/vector';
import { beginGesture, cancelGesture, endGesture, type GestureKind, useDesign } from '../../store/design';
import { useView } from '../../store/view';
import { viewport } from '../camera/viewport';

/** What a drag has come to, in words, and the point to show them at. */
export interface Readout {
  readonly text: string;
  readonly at: Vec3;
}

export const useReadout = create<{ readonly readout?: Readout }>(() => ({}));

/** Edits the design for a pointer that has gone from one ray to another. Undefined leaves all as it is. */
export type Follow = (from: Line, to: Line, snap: boolean) => Readout | undefined;

/** Pixels that a pointer may slip during a click. */
const CLICK_SLACK = 3;

/** Takes a press for itself, away from the orbit controls, if it is one that may begin a drag. */
export function claimPress(press: ReactPointerEvent): boolean {
  if (press.button !== 0 || !press.isPrimary) return false;
  press.stopPropagation();
  return true;
}

export function trackDrag(press: ReactPointerEvent, kind: GestureKind, follow: Follow): void {
  const corner = press.currentTarget.closest('.scene')?.getBoundingClientRect() ?? new DOMRect();
  const rayOf = ({ clientX, clientY }: Pick<PointerEvent, 'clientX' | 'clientY'>): Line =>
    viewport.rayThrough([clientX - corner.left, clientY - corner.top]);
  const from = rayOf(press);
  let to: Line | undefined;

  function update(shiftKey: boolean): void {
    const readout = to && follow(from, to, useView.getState().snap !== shiftKey);
    if (readout) useReadout.setState({ readout });
  }

  function move(event: PointerEvent): void {
    if (!to && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < CLICK_SLACK) return;
    beginGesture(kind);
    to = rayOf(event);
    update(event.shiftKey);
  }

  function key(event: KeyboardEvent): void {
    // No shortcut may remove or replace what is being dragged.
    event.stopPropagation();
    if (event.key === 'Escape') finish(cancelGesture);
    else if (event.key === 'Shift') update(event.shiftKey);
  }

  function finish(conclude?: () => void): void {
    listening.abort();
    unsubscribe();
    useReadout.setState({ readout: undefined });
    if (to) conclude?.();
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const onPointer = (
    type: `pointer${'move' | 'up' | 'cancel'}`,
    handle: (event: PointerEvent) => void,
  ): void => addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), options);
  onPointer('pointermove', move);
  onPointer('pointerup', () => finish(endGesture));
  onPointer('pointercancel', () => finish(cancelGesture));
  addEventListener('keydown', key, options);
  addEventListener('keyup', key, options);
  addEventListener('blur', () => finish(endGesture), { signal: listening.signal });
  // A file that finishes opening ends the gesture from outside.
  const unsubscribe = useDesign.subscribe(({ gesture }) => to && !gesture && finish());
  press.currentTarget.setPointerCapture(press.pointerId);
}
