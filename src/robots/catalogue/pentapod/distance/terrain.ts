import type { Architecture } from '../architecture';
import type { Design } from '../design';
import type { Terrain } from '../optimiser/terrain';
import { boundedObstacle } from './general';
import { legFence } from './limits';
import { rigidAxis } from './motion';
import { simpleObstacle } from './simple';

/** A pentapod's singularities and limits, as the optimiser sees them. */
export function terrainOf(design: Design, architecture: Architecture): Terrain {
  const surface = rigidAxis(design);
  const obstacle =
    architecture.class === 'general'
      ? boundedObstacle(design, architecture)
      : simpleObstacle(design, architecture, architecture.factors);
  return { size: design.size, obstacle, surface, fence: legFence(design, surface) };
}
