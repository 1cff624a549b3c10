import { suggestedRadius as radiusOfBentBars } from '../../bodies/bent/radius';
import { defaultBarRadius } from '../../bodies/build';
import { isPlanar } from '../../bodies/layers/plane';
import { suggestedRadius as radiusOfLayers } from '../../bodies/layers/radius';
import { isSpatialLoop, type Linkage } from '../../linkage/linkage';

/** A round bar radius that is stiff enough to print, and for which bodies are usually found. */
export function radiusFor(linkage: Linkage): number {
  if (isSpatialLoop(linkage)) return defaultBarRadius(linkage);
  return isPlanar(linkage) ? radiusOfLayers(linkage) : radiusOfBentBars(linkage);
}
