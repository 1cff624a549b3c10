import type { ReactElement, ReactNode } from 'react';
import { advance, centroid, distance, subtract } from '../../../geometry/vector';
import type { Report } from '../../../robots/model/study';
import { useStudy } from '../../../store/robots/study';
import { useRobotView } from '../../../store/robots/view';
import { Pinned } from '../../overlay/Pinned';
import { AXIS_EDGES, type Frame, frameOf } from './frame';

/** More would bury what they name. */
const MOST_LABELS = 80;

/** How far an axis's name stands off the box, as a share of the way from the box's middle. */
const STAND_OFF = 0.16;

/** The report that the scene draws: one with a space of its own only while that space is shown. */
export function useDrawnReport(): Report | undefined {
  const beside = useRobotView(({ besideSpace }) => besideSpace);
  return useStudy(({ report }) => (report?.space && beside ? undefined : report));
}

export function MarkLabels(): ReactNode {
  const report = useDrawnReport();
  const hidden = useRobotView(({ hiddenMarks }) => hiddenMarks);
  const frame = report && frameOf(report);
  if (!frame) return null;
  const labels = (report.marks ?? []).filter((mark) => mark.shape === 'label');
  return (
    <>
      {labels
        .filter(({ name }) => !hidden.includes(name))
        .slice(0, MOST_LABELS)
        .map(({ at, text }, index) => (
          <Pinned key={index} at={() => frame.place(at)} className="scene-tag is-mark">
            {text}
          </Pinned>
        ))}
      {report.space?.axes.map((name, axis) => (
        <AxisLabel key={axis} {...{ frame, name, axis }} />
      ))}
    </>
  );
}

interface AxisLabelProps {
  readonly frame: Frame;
  readonly name: string;
  readonly axis: number;
}

function AxisLabel({ frame: { corners, low, high }, name, axis }: AxisLabelProps): ReactElement | null {
  const [from, to] = AXIS_EDGES[axis].map((corner) => corners[corner]);
  if (distance(from, to) === 0) return null;
  const middle = centroid([from, to]);
  const decimals = Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(high[axis] - low[axis]))));
  const written = (value: number): string => String(Number(value.toFixed(decimals))).replace('-', '−');
  return (
    <Pinned
      at={() => advance(middle, subtract(middle, centroid(corners)), STAND_OFF)}
      className="scene-tag is-span"
    >
      {name}
      <small>
        {written(low[axis])} to {written(high[axis])}
      </small>
    </Pinned>
  );
}
