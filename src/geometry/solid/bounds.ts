import type { Ball } from '../ball';
import { pointAlong } from '../line';
import { movePoint } from '../pose';
import { centroid, distance } from '../vector';
import type { Shape } from './shape';

/** A ball that holds the shape, though not the smallest. */
export function ballRound(shape: Shape): Ball {
  const balls = ballsRound(shape);
  const centre = centroid(balls.map((ball) => ball.centre));
  return { centre, radius: Math.max(0, ...balls.map((ball) => distance(centre, ball.centre) + ball.radius)) };
}

/** Balls whose convex hull holds the shape. */
function ballsRound(shape: Shape): Ball[] {
  switch (shape.kind) {
    case 'ball':
      return [shape];
    case 'cylinder':
      return [shape.from, shape.to].map((centre) => ({ centre, radius: shape.radius }));
    case 'revolved':
      return shape.profile.map(([radius, place]) => ({ centre: pointAlong(shape.axis, place), radius }));
    case 'prism':
      return shape.outline.flatMap(([x, y]) =>
        [0, shape.height].map((z) => ({ centre: movePoint(shape.frame, [x, y, z]), radius: 0 })),
      );
    case 'union':
      return shape.shapes.map(ballRound);
    case 'intersection':
      return shape.shapes
        .map(ballRound)
        .sort((a, b) => a.radius - b.radius)
        .slice(0, 1);
    case 'difference':
      return ballsRound(shape.shape);
  }
}
