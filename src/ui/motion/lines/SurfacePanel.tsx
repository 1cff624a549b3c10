import type { ReactElement } from 'react';
import type { RuledSurfaceTask } from '../../../design/lines/task';
import { Note, Section } from '../../controls/Section';
import { useUnits } from '../../shown';
import { useAnalysis } from '../analysis';
import { CoordinateField } from './CoordinateField';
import styles from './lines.module.css';
import { SurfaceMotion } from './SurfaceMotion';
import { Verdicts } from './Verdicts';

export function SurfacePanel({ task }: { readonly task: RuledSurfaceTask }): ReactElement {
  const units = useUnits();
  const { analysis, stale } = useAnalysis(task);
  const fields = (vector: 'direction' | 'moment'): ReactElement[] =>
    task[vector].map((_, axis) => <CoordinateField key={axis} task={task} vector={vector} axis={axis} />);
  return (
    <>
      <Section title="Plücker coordinates">
        <Note>Direction: polynomials in t, or sines and cosines</Note>
        {fields('direction')}
        <Note>Moment: a point in {units} × the direction</Note>
        {fields('moment')}
      </Section>
      {analysis && !('outcome' in analysis) && (
        <div className={styles.stale} aria-busy={stale}>
          <Verdicts analysis={analysis} />
          {analysis.kinematic && <SurfaceMotion task={task} found={analysis} />}
        </div>
      )}
    </>
  );
}
