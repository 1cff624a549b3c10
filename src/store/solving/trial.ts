import type { Design } from '../../design/design';
import { getSolver } from './solver';

/** Whether a design that is not on screen has a linkage. The search ends at the first one. */
export async function hasLinkage(design: Design, signal: AbortSignal): Promise<boolean> {
  const found = new AbortController();
  try {
    const either = AbortSignal.any([signal, found.signal]);
    const solution = await getSolver().solve(design, either, () => found.abort());
    return !signal.aborted && (found.signal.aborted || solution?.outcome === 'solved');
  } catch {
    // The failure comes again, and is reported, if the user applies this design.
    return false;
  }
}
