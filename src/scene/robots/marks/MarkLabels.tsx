import type { ReactElement, ReactNode } from 'react';
import { advance } from '../../../geometry/vector';
import type { Report } from '../../../robots/model/study';
import { useDesign } from '../../../store/design';
import { drawnReport, useStudy } from '../../../store/robots/study';
import { useRobotView } from '../../../store/robots/view';
import { Pinned } from '../../overlay/Pinned';
import { type Axis, axesOf, placeOfName, STAND_OFF } from './axes';
import { frameOf } from './frame';

/** More would bury what they name. */
const MOST_LABELS = 80;

export function useDrawnReport(): Report | undefined {
  const beside = useRobotView(({ besideSpace }) => besideSpace);
  return useStudy((state) => drawnReport(state, beside));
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
      {axesOf(report).map((axis) => (
        <AxisLabels key={axis.index} axis={axis} />
      ))}
    </>
  );
}

function AxisLabels({ axis }: { readonly axis: Axis }): ReactElement {
  const units = useDesign(({ design }) => design.units);
  const { index, name, quantity, outward, ticks } = axis;
  const upright = index > 0 && outward[2] === 0;
  return (
    <>
      {ticks.map(({ value, at }) => (
        <Pinned key={value} at={() => advance(at, outward, STAND_OFF.value)} className="scene-tick">
          {String(value).replace('-', '−')}
          {quantity === 'angle' && '°'}
        </Pinned>
      ))}
      <Pinned at={() => placeOfName(axis)} className="scene-axis-name" data-upright={upright || undefined}>
        <span>{quantity === 'length' ? `${name}, ${units}` : name}</span>
      </Pinned>
    </>
  );
}
