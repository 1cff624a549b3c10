import type { ReactNode } from 'react';
import { asRobotTask, openRobot, shownAssembly } from '../../design/robots/open';
import type { AnyRobotTask } from '../../design/robots/task';
import { dot } from '../../geometry/vector';
import { lineOf } from '../../robots/figure/outline';
import { colourOf } from '../../robots/figure/paints';
import type { Figure } from '../../robots/model/figure';
import { isRefusal } from '../../robots/model/setting';
import { fitting, FROM_ABOVE, FROM_FRONT_AND_ABOVE } from './project';
import { dotted, listed, Sheet } from './svg';

/** The robot as its task shows it, in lines. A planar one is seen from above. */
export function RobotSketch({ task }: { readonly task: AnyRobotTask }): ReactNode {
  const own = asRobotTask(task);
  const opened = openRobot(own);
  if (isRefusal(opened)) return null;
  const assembly = shownAssembly(opened.robot, own);
  if (!assembly) return null;
  return <FigureSketch figure={opened.robot.draw(assembly)} planar={opened.robot.planar} />;
}

export function FigureSketch({
  figure: { parts },
  planar,
}: {
  readonly figure: Figure;
  readonly planar?: boolean;
}): ReactNode {
  const eye = planar ? FROM_ABOVE : FROM_FRONT_AND_ABOVE;
  const members = parts.map((part) => ({ part, points: lineOf(part) }));
  const joints = parts.flatMap((part) => ('at' in part ? [part.at] : []));
  const project = fitting(
    members.flatMap(({ points }) => points),
    eye,
  );
  const depthOf = ({ part, points }: (typeof members)[number]): number =>
    part.of === 'base' ? -Number.MAX_VALUE : Math.max(...points.map((point) => dot(point, eye)));
  return (
    <Sheet>
      {members
        .filter(({ points }) => points.length > 1)
        .toSorted((a, b) => depthOf(a) - depthOf(b))
        .map(({ part, points }, index) =>
          part.shape === 'plate' || part.shape === 'disk' ? (
            <polygon
              key={index}
              points={listed(points.map(project))}
              fill={colourOf(part.of)}
              opacity={0.6}
            />
          ) : (
            <polyline
              key={index}
              points={listed(points.map(project))}
              stroke={colourOf(part.shape === 'slider' ? 'base' : part.of)}
              strokeWidth={part.of === 'base' ? 0.8 : 1.4}
            />
          ),
        )}
      <path d={dotted(joints.map(project))} stroke="var(--scene-ink)" strokeWidth={1.8} />
    </Sheet>
  );
}
