import type { ReactElement } from 'react';
import type { SurfaceAnalysis } from '../../../design/lines/analyse';
import type { RuledSurfaceTask } from '../../../design/lines/task';
import { LATEX, writeReal } from '../../../design/motion/notation/write';
import { Button } from '../../controls/Button';
import { ButtonRow, Note, Property, Section } from '../../controls/Section';
import { Typeset } from '../../controls/Typeset';

import { changeSurface } from './edits';

const yesOrNo = (verdict: boolean): string => (verdict ? 'yes' : 'no');

interface VerdictsProps {
  readonly task: RuledSurfaceTask;
  readonly analysis: SurfaceAnalysis;
}

export function Verdicts({ task, analysis }: VerdictsProps): ReactElement {
  const { kinematic, saturated, saturatingFactor, surfaceDegree, norm, remarks } = analysis;
  return (
    <Section title={`Surface of degree ${surfaceDegree}`}>
      <Property name="Kinematic">{yesOrNo(kinematic)}</Property>
      {!kinematic && <Typeset latex={`L L^* = ${writeReal(LATEX, norm)}`} />}
      <Property name="Saturated">{yesOrNo(saturated)}</Property>
      {!saturated && <Typeset latex={`\\ell = ${writeReal(LATEX, saturatingFactor)}`} />}
      {kinematic && (
        <Property name={task.spin === false ? 'Degree by Theorem 1' : 'Least degree of a motion'}>
          {analysis.degree}
        </Property>
      )}
      {kinematic && <Property name="Unique">{yesOrNo(analysis.unique)}</Property>}
      {remarks.map((remark) => (
        <Note key={remark}>{remark}</Note>
      ))}
      {!kinematic && analysis.doubleCover && (
        <ButtonRow>
          <Button look="outlined" onClick={() => changeSurface({ ...analysis.doubleCover })}>
            Cover it twice, to be kinematic
          </Button>
        </ButtonRow>
      )}
    </Section>
  );
}
