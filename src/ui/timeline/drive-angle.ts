import { useEffect } from 'react';
import { TURN } from '../../math/angle';
import { usePlayback } from '../../store/playback';
import { useShownAngle } from '../shown';

/** Calls `show` now and whenever the drive turns, without rendering React. `show` must keep its identity. */
export function useDriveAngle(show: (angle: number) => void): void {
  useEffect(() => {
    show(usePlayback.getState().angle);
    return usePlayback.subscribe(({ angle }) => show(angle));
  }, [show]);
}

/** The drive angle with its whole turns, for text. */
export const useUnwrappedAngle = (): number => useShownAngle() + TURN * usePlayback(({ turns }) => turns);

/** An angle as a CSS share of the timeline's width. */
export const along = (angle: number): string => `${((100 * angle) / TURN).toFixed(3)}%`;
