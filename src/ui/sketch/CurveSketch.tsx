import type { ReactNode } from 'react';
import type { CurveTask } from '../../design/curve/task';
import { unit } from '../../geometry/vector';
import { outlineOf } from '../curve/outline';
import { fitting, FROM_ABOVE } from './project';
import { dotted, listed, Sheet } from './svg';

/** Steep enough to show a knot's crossings, and slanted enough to show depth. */
const FROM_HIGH_UP = unit([0.35, -0.55, 1]);

/** The curve itself, which takes no search to draw. */
export function CurveSketch({ task }: { readonly task: CurveTask }): ReactNode {
  const outline = outlineOf(task);
  if (!outline) return null;
  const { points, closed } = outline;
  const level = task.layout !== 'spatial' && points.every(([, , z]) => z === points[0][2]);
  const project = fitting(points, level ? FROM_ABOVE : FROM_HIGH_UP);
  return (
    <Sheet>
      <path
        d={`M${listed(points.map(project))}${closed ? 'Z' : ''}`}
        stroke="var(--accent)"
        strokeWidth={1.3}
      />
      {task.smooth && (
        <path d={dotted(task.points?.map(project) ?? [])} stroke="var(--scene-ink)" strokeWidth={2.6} />
      )}
    </Sheet>
  );
}
