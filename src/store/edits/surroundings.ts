/* Edits of the floor and the obstacles. */
import { MAX_OBSTACLES, type Obstacle, type Surroundings } from '../../design/bodies/fields';
import type { Design } from '../../design/design';
import { edit, useDesign } from '../design';
import { select } from '../view';

const NONE: readonly Obstacle[] = [];

export const obstaclesOf = ({ surroundings }: Design): readonly Obstacle[] => surroundings?.obstacles ?? NONE;

function changeSurroundings(change: (design: Design) => Surroundings): void {
  edit((design) => {
    const { floor, obstacles = NONE } = { ...design.surroundings, ...change(design) };
    const empty = floor === undefined && obstacles.length === 0;
    return { ...design, surroundings: empty ? undefined : { floor, obstacles } };
  });
}

export const setFloor = (floor: number | undefined): void => changeSurroundings(() => ({ floor }));

export function changeObstacle(index: number, change: Partial<Obstacle>): void {
  changeSurroundings((design) => ({
    obstacles: obstaclesOf(design).map((obstacle, at) =>
      at === index ? { ...obstacle, ...change } : obstacle,
    ),
  }));
}

export function addObstacle(obstacle: Obstacle): void {
  const index = obstaclesOf(useDesign.getState().design).length;
  if (index >= MAX_OBSTACLES) return;
  changeSurroundings((design) => ({ obstacles: [...obstaclesOf(design), obstacle] }));
  select({ kind: 'obstacle', index });
}

export function removeObstacle(index: number): void {
  changeSurroundings((design) => ({ obstacles: obstaclesOf(design).toSpliced(index, 1) }));
  select(undefined);
}
