import { create } from 'zustand';
import { TURN, withinTurn } from '../math/angle';

export interface PlaybackState {
  /** The drive angle, in [0, 2π). It changes every frame: subscribe to it, and do not render React from it. */
  readonly angle: number;
  readonly playing: boolean;
  /** In turns of the drive a minute. */
  readonly speed: number;
}

export const usePlayback = create<PlaybackState>(() => ({ angle: 0, playing: false, speed: 8 }));

/** After a longer gap between frames, such as a hidden tab, the motion goes on from where it was. */
const LONGEST_FRAME_MS = 250;

let frame = 0;

export function play(): void {
  if (usePlayback.getState().playing) return;
  usePlayback.setState({ playing: true });
  let last: number | undefined;
  frame = requestAnimationFrame(function tick(now: number): void {
    frame = requestAnimationFrame(tick);
    const minutes = Math.min(now - (last ?? now), LONGEST_FRAME_MS) / 60_000;
    last = now;
    usePlayback.setState(({ angle, speed }) => ({ angle: withinTurn(angle + TURN * speed * minutes) }));
  });
}

export function pause(): void {
  cancelAnimationFrame(frame);
  usePlayback.setState({ playing: false });
}

export function scrubTo(angle: number): void {
  pause();
  usePlayback.setState({ angle: withinTurn(angle) });
}
