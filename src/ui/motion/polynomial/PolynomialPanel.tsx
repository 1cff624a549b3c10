import { type ReactElement, useCallback } from 'react';
import { formulaFault, formulaOf } from '../../../design/motion/notation/formula';
import type { Convention, MotionTask } from '../../../design/motion/task';
import type { Unsolved } from '../../../design/solution';
import { changeTask } from '../../../store/edits/lines';
import { getSolver } from '../../../store/solving/solver';
import { type Fault, FormulaInput } from '../../controls/fields/FormulaInput';
import { Note, Section } from '../../controls/Section';
import { useAnalysis } from '../../analysis';
import { ConventionSwitch } from './ConventionSwitch';
import { AnalysedAlgebra } from './MotionAlgebra';

const withFormula = ({ kind, convention }: MotionTask, formula: string): MotionTask => ({
  kind,
  formula,
  ...(convention && { convention }),
});

const setFormula = (formula: string): void => changeTask('motion', (task) => withFormula(task, formula));
const setConvention = (convention: Convention): void =>
  changeTask('motion', (task) => ({ ...task, convention }));

const faultIn = ({ message, place }: Unsolved): Fault => ({ message, ...place });

export function PolynomialPanel({ task }: { readonly task: MotionTask }): ReactElement {
  const { analysis, stale } = useAnalysis(task);
  const tryOut = useCallback(
    async (text: string, signal: AbortSignal): Promise<boolean | Fault> => {
      // A failure comes again, and is reported, if the user applies this text.
      const found = await getSolver()
        .analyse(withFormula(task, text), signal)
        .catch(() => undefined);
      return found !== undefined && ('outcome' in found ? faultIn(found) : found.degree > 0);
    },
    [task],
  );
  return (
    <>
      <Section title="Formula">
        <FormulaInput
          label="Motion polynomial"
          formula={formulaOf(task)}
          placeholder="1"
          faultOf={formulaFault}
          refusal={analysis && 'outcome' in analysis && !stale ? faultIn(analysis) : undefined}
          tryOut={tryOut}
          onApply={setFormula}
        />
        <Note>In t, i, j, k and eps, expanded or as a product, such as (t - i)(t - 2j - eps k/3).</Note>
        <ConventionSwitch
          label="Read a translation by v as"
          value={task.convention ?? 'minus'}
          onChange={setConvention}
        />
      </Section>
      {analysis && !('outcome' in analysis) && <AnalysedAlgebra analysis={analysis} stale={stale} />}
    </>
  );
}
