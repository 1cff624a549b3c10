import type { Host } from './command';

/** A study that is over sooner says nothing. */
const EVERY_MS = 2000;

/** Tells now and then how far a long study has come. */
export function studyProgress({ tell }: Pick<Host, 'tell'>): (share: number) => void {
  let last = performance.now();
  return (share) => {
    if (performance.now() - last < EVERY_MS) return;
    last = performance.now();
    tell(`Studying: ${Math.floor(100 * share)} %`);
  };
}
