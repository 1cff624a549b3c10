import { PencilRuler } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Choice } from '../../../design/choice';
import { designFor } from '../../../design/design';
import { readTask } from '../../../design/four-bar-function/read';
import { generatorOf, type GeneratorReport, reportOn } from '../../../design/four-bar-function/report';
import type { FunctionTask } from '../../../design/four-bar-function/task';
import { useDesign } from '../../../store/design';
import { selectSolved } from '../../../store/result';
import { showDesign } from '../../../store/workbenches';
import { Button } from '../../controls/Button';
import { Note, Property, Section } from '../../controls/Section';
import { Warning } from '../../controls/Warning';
import { useShown, useShownDesign, useUnits } from '../../shown';
import { formatNumber } from '../../text/numbers';
import { curvesOf } from './curves';
import { Graph, type Trace } from './Graph';

interface Findings {
  readonly report: GeneratorReport;
  readonly outputs: readonly Trace[];
  readonly errors: readonly Trace[];
}

/** Undefined while the linkage on screen is still that of another task. */
function findingsOf(task: FunctionTask, choice: Choice | undefined): Findings | undefined {
  const [reading, generator] = [readTask(task), generatorOf(task, choice)];
  if ('outcome' in reading || !generator) return undefined;
  const { generated, prescribed, error } = curvesOf(reading.target, generator);
  const dots = 'pairs' in reading.target;
  return {
    report: reportOn(task, reading, generator),
    outputs: [
      { name: 'generated', points: generated, colour: '--accent', width: 2.5 },
      { name: 'prescribed', points: prescribed, colour: '--text', dashed: true, dots },
    ],
    errors: [{ name: 'prescribed − generated', points: error, colour: '--warning', dots }],
  };
}

export function FunctionDetails(): ReactNode {
  const task = useShownDesign((design) => design.task);
  const choice = useShown((state) => selectSolved(state)?.chosen.choice);
  const findings = useMemo(
    () => (task.kind === 'four-bar-function' ? findingsOf(task, choice) : undefined),
    [task, choice],
  );
  if (!findings || task.kind !== 'four-bar-function') return null;
  const { report, outputs, errors } = findings;
  const { exact, structuralError, designError } = report;
  const unit = task.angles === 'tangents' ? '' : '°';
  const figure = (value: number): string => `${formatNumber(value)}${unit}`;
  return (
    <>
      <Section title="Structural error" aside={unit === '' && <Note>in tan(θ / 2)</Note>}>
        <Warning sentences={report.remarks} />
        <Graph label="Prescribed and generated output" traces={outputs} unit={unit} />
        {exact ? (
          <Note>There is none {task.pairs ? 'at the pairs' : 'at any sample'}, but for rounding.</Note>
        ) : (
          <>
            <Graph label="Structural error" traces={errors} unit={unit} />
            <Property name="Root mean square">{figure(structuralError.rms)}</Property>
            <Property name={`Largest, at ${figure(structuralError.maxAt)}`}>
              {figure(structuralError.max)}
            </Property>
            {designError !== undefined && (
              <Property name="Design error" note="the equation’s squared residual">
                {formatNumber(designError)}
              </Property>
            )}
          </>
        )}
      </Section>
      <Dimensions report={report} />
    </>
  );
}

const LINKS = ['Input', 'Coupler', 'Output', 'Ground'];
const DIGITS = 5;

function Dimensions({ report }: { readonly report: GeneratorReport }): ReactElement {
  const { dimensions, armOffsets, asFourBar } = report;
  const units = useUnits();
  const length = (value: number): string => `${formatNumber(value, DIGITS)} ${units}`;
  const angle = (value: number): string => `${formatNumber(value, DIGITS)}°`;
  const sizes =
    dimensions.form === 'spherical' ? dimensions.twists.map(angle) : dimensions.lengths.map(length);
  const reversed = ['input', 'output'].filter((_, arm) => armOffsets[arm] !== 0);
  function open(): void {
    showDesign({ ...designFor(asFourBar), name: useDesign.getState().design.name, units });
  }
  return (
    <Section title="Dimensions">
      {LINKS.map((link, index) => (
        <Property key={link} name={link}>
          {sizes[index]}
        </Property>
      ))}
      {dimensions.form === 'spherical' && <Property name="Radius">{length(dimensions.radius)}</Property>}
      {dimensions.form === 'rssr' && (
        <>
          <Property name="Input offset">{length(dimensions.offsets[0])}</Property>
          <Property name="Output offset">{length(dimensions.offsets[1])}</Property>
          <Property name="Twist">{angle(dimensions.twist)}</Property>
        </>
      )}
      {reversed.length > 0 && (
        <Note>
          The {reversed.join(' and ')} {reversed.length > 1 ? 'arms point' : 'arm points'} 180° away from the
          prescribed angle: fix the pointer opposite.
        </Note>
      )}
      <Button look="outlined" icon={PencilRuler} onClick={open}>
        Edit these dimensions
      </Button>
    </Section>
  );
}
