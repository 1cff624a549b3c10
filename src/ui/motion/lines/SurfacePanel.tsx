import type { ReactElement } from 'react';
import type { RuledSurfaceTask } from '../../../design/lines/task';
import { Note, Section } from '../../controls/Section';
import { useUnits } from '../../shown';
import { useAnalysis } from '../../analysis';
import { CoordinateField } from './CoordinateField';

import { SurfaceMotion } from './SurfaceMotion';
import { Verdicts } from './Verdicts';

export function SurfacePanel({ task }: { readonly task: RuledSurfaceTask }): ReactElement {
  const units = useUnits();
  const { analysis } = useAnalysis(task);
  const fields = (vector: 'direction' | 'moment'): ReactElement[] =>
    task[vector].map((_, axis) => <CoordinateField key={axis} task={task} vector={vector} axis={axis} />);
  return (
    <>
      <Section title="Plücker coordinates">
        <Note>Direction, in t or its sines and cosines</Note>
        {fields('direction')}
        <Note>Moment: a point in {units} × the direction</Note>
        {fields('moment')}
      </Section>
      {analysis && !('outcome' in analysis) && (
        <>
          <Verdicts task={task} analysis={analysis} />
          {analysis.kinematic && <SurfaceMotion task={task} found={analysis} />}
        </>
      )}
    </>
  );
}
