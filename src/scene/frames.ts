/* Keeps the page's elements over the canvas in step with its frames, without rendering React. */
import { useLayoutEffect } from 'react';

const followers = new Set<() => void>();

/** Runs `follow` after each render of the component, and with each frame that the scene draws. */
export function useEachFrame(follow: () => void): void {
  useLayoutEffect(() => {
    follow();
    followers.add(follow);
    return () => void followers.delete(follow);
  });
}

export function announceFrame(): void {
  for (const follow of followers) follow();
}
