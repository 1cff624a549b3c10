import { type ReactElement, useCallback } from 'react';
import { formulaFault } from '../../../design/curve/formula-fault';
import { type Coordinate, type CurveTask, MAX_FORMULA_LENGTH } from '../../../design/curve/task';
import { designFor } from '../../../design/design';
import { setFormula, withFormula } from '../../../store/edits/curve';
import { hasLinkage } from '../../../store/solving/trial';
import field from '../../controls/fields/Field.module.css';
import { type Fault, FormulaInput } from '../../controls/fields/FormulaInput';
import { useShown } from '../../shown';

interface FormulaFieldProps {
  readonly coordinate: Coordinate;
  readonly task: CurveTask;
}

/** A pause in typing applies the text only if the curve has a linkage. */
export function FormulaField({ coordinate, task }: FormulaFieldProps): ReactElement {
  const refusal = useRefusal(coordinate);
  const tryOut = useCallback(
    (text: string, signal: AbortSignal) => hasLinkage(designFor(withFormula(task, coordinate, text)), signal),
    [task, coordinate],
  );
  const apply = useCallback((text: string) => setFormula(coordinate, text), [coordinate]);
  return (
    <FormulaInput
      label={`Formula for ${coordinate}`}
      mark={
        <span className={field.mark} data-axis={coordinate} aria-hidden>
          {coordinate.toUpperCase()}
        </span>
      }
      formula={task[coordinate] ?? ''}
      placeholder="0"
      maxLength={MAX_FORMULA_LENGTH}
      faultOf={formulaFault}
      refusal={refusal}
      tryOut={tryOut}
      onApply={apply}
    />
  );
}

/** A fault that only the solver sees, such as one formula that does not go with the others. */
function useRefusal(coordinate: Coordinate): Fault | undefined {
  const unsolved = useShown(({ phase, solution }) =>
    phase === 'done' && solution?.outcome === 'unsolved' ? solution : undefined,
  );
  return unsolved?.place?.coordinate === coordinate
    ? { ...unsolved.place, message: unsolved.message }
    : undefined;
}
