import { create } from 'zustand';
import { jointAngle } from '../linkage/gearing';
import { isGeared, type Linkage } from '../linkage/linkage';
import { TURN, withinTurn } from '../math/angle';

export interface PlaybackState {
  /** The drive angle, in [0, 2π). It changes every frame: subscribe to it, and do not render React from it. */
  readonly angle: number;
  /** That of a second motor. Playing turns it in step with the first; the timeline leaves it alone. */
  readonly secondAngle: number;
  /** The whole turns that a typed angle or a run has made besides. Only unwrapped angles depend on them. */
  readonly turns: number;
  readonly playing: boolean;
  /** In turns of the drive a minute. */
  readonly speed: number;
  /** While a run plays: the seconds since it began. It changes every frame too. */
  readonly elapsed?: number;
}

export const usePlayback = create<PlaybackState>(() => ({
  angle: 0,
  secondAngle: 0,
  turns: 0,
  playing: false,
  speed: 8,
}));

/** After a longer gap between frames, such as a hidden tab, the motion goes on from where it was. */
const LONGEST_FRAME_MS = 250;

let frame = 0;

/** Plays until paused. `advance` is given the frame's time in milliseconds. */
function eachFrame(advance: (now: number) => void): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(function tick(now: number): void {
    frame = requestAnimationFrame(tick);
    advance(now);
  });
}

function wound(unwrapped: number): Pick<PlaybackState, 'angle' | 'turns'> {
  const angle = withinTurn(unwrapped);
  return { angle, turns: Math.round((unwrapped - angle) / TURN) };
}

export function play(): void {
  if (usePlayback.getState().playing) return;
  usePlayback.setState({ playing: true, turns: 0 });
  let last: number | undefined;
  eachFrame((now) => {
    const minutes = Math.min(now - (last ?? now), LONGEST_FRAME_MS) / 60_000;
    last = now;
    const { angle, secondAngle, speed } = usePlayback.getState();
    const step = TURN * speed * minutes;
    usePlayback.setState({ angle: withinTurn(angle + step), secondAngle: withinTurn(secondAngle + step) });
  });
}

/** Runs the drive once through `angleAt`, by the clock: slow frames are dropped, and the run still ends on time. */
export function playRun(seconds: number, angleAt: (time: number) => number): void {
  usePlayback.setState({ playing: true, elapsed: 0, ...wound(angleAt(0)) });
  let start: number | undefined;
  eachFrame((now) => {
    const elapsed = (now - (start ??= now)) / 1000;
    if (elapsed >= seconds) turnTo(angleAt(seconds));
    else usePlayback.setState({ elapsed, ...wound(angleAt(elapsed)) });
  });
}

export function stopRun(): void {
  if (usePlayback.getState().elapsed !== undefined) pause();
}

export function pause(): void {
  cancelAnimationFrame(frame);
  usePlayback.setState({ playing: false, elapsed: undefined });
}

/** Goes to any angle, and keeps count of its whole turns. */
export function turnTo(angle: number): void {
  pause();
  usePlayback.setState(wound(angle));
}

/** Goes to an angle's place in the cycle. */
export const scrubTo = (angle: number): void => turnTo(withinTurn(angle));

/** When the motor moves to another joint, that joint's angle becomes the drive angle, so that nothing jumps. */
export function handOverDrive(before: Linkage, after: Linkage): void {
  if (after.drive === before.drive || after.joints.length !== before.joints.length) return;
  if (!isGeared(before) || !isGeared(after)) return;
  const { angle, turns } = usePlayback.getState();
  usePlayback.setState(wound(jointAngle(before.joints[after.drive].gearing, angle + turns * TURN)));
}
