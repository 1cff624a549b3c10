import { useEffect } from 'react';
import { TURN } from '../../math/angle';
import { usePlayback } from '../../store/playback';
import { useShownAngle } from '../shown';

/** A full turn is 0 again, which would throw the playhead to the other end. */
export const LAST_DEGREE = 359.9;

/** Calls `show` now and whenever the drive turns, without rendering React. `show` must keep its identity. */
export function useDriveAngle(show: (angle: number, secondAngle: number) => void): void {
  useEffect(() => {
    show(usePlayback.getState().angle, usePlayback.getState().secondAngle);
    return usePlayback.subscribe(({ angle, secondAngle }) => show(angle, secondAngle));
  }, [show]);
}

/** The drive angle with its whole turns, for text. */
export const useUnwrappedAngle = (): number => useShownAngle() + TURN * usePlayback(({ turns }) => turns);

/** An angle as a CSS share of the timeline's width. */
export const along = (angle: number): string => `${((100 * angle) / TURN).toFixed(3)}%`;
