import { describe, expect, it } from 'vitest';
import { IDENTITY_POSE } from '../../geometry/pose';
import { mobilityOf } from './mobility';

const hinge = (links, x, y, moves = false) => ({
  id: `j${links.join('')}`,
  links,
  axis: { point: [x, y, 0], direction: [0, 0, 1] },
  gearing: [0, 1],
  ...(!moves && { merged: [{ gearing: [0, 1], sense: -1 }] }),
});

/** A crank, and beside it a polygon of hinges on the ground that stands still. */
function crankBeside(corners) {
  const link = (corner) => (corner % corners.length === 0 ? 0 : corner + 1);
  return {
    links: Array.from({ length: corners.length + 1 }, (_, k) => `link${k}`),
    joints: [hinge([0, 1], 0, -1, true), ...corners.map(([x, y], k) => hinge([link(k), link(k + 1)], x, y))],
    ground: 0,
    drive: 0,
    tool: { link: 1, pose: IDENTITY_POSE },
  };
}

describe('mobility', () => {
  // prettier-ignore
  it.each([
    ['a triangle', [[0, 0], [1, 1], [3, 0]], 1, 1],
    ['a flat triangle, which only shakes', [[0, 0], [1, 0], [3, 0]], 1, 2],
    ['a taut chain, which shakes in two ways', [[0, 0], [1, 0], [2.5, 0], [3, 0]], 1, 3],
    ['a four-bar', [[0, 0], [1, 1], [2, 2], [3, 0]], 2, 2],
    ['a flat parallelogram, where two modes cross', [[0, 0], [1, 0], [4, 0], [3, 0]], 2, 3],
  ])('of a crank beside %s', (_, corners, finite, instantaneous) => {
    expect(mobilityOf(crankBeside(corners))).toMatchObject({ finite, instantaneous });
  });
});
