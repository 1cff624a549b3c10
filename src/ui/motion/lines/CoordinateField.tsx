import { type ReactElement, useCallback } from 'react';
import { MAX_FORMULA_LENGTH } from '../../../design/curve/task';
import { asFormula, readCoordinates } from '../../../design/lines/surface/formulas';
import type { RuledSurfaceTask } from '../../../design/lines/task';
import { getSolver } from '../../../store/solving/solver';
import field from '../../controls/fields/Field.module.css';
import { type Fault, FormulaInput } from '../../controls/fields/FormulaInput';
import { setCoordinate, type Vector, withCoordinate } from './edits';

interface CoordinateFieldProps {
  readonly task: RuledSurfaceTask;
  readonly vector: Vector;
  readonly axis: number;
}

function faultOf(text: string): Fault | undefined {
  // A formula is trimmed before it is read.
  const indent = text.length - text.trimStart().length;
  const read = readCoordinates([text]);
  return 'message' in read
    ? { message: read.message, from: read.from + indent, to: read.to + indent }
    : undefined;
}

/** A pause in typing applies the text only if the six coordinates then give a surface. */
export function CoordinateField({ task, vector, axis }: CoordinateFieldProps): ReactElement {
  const name = 'xyz'[axis];
  const tryOut = useCallback(
    (text: string, signal: AbortSignal): Promise<boolean> =>
      getSolver()
        .analyse(withCoordinate(task, vector, axis, text), signal)
        // A failure comes again, and is reported, if the user applies the text.
        .then(
          (analysis) => analysis !== undefined && !('outcome' in analysis),
          () => false,
        ),
    [task, vector, axis],
  );
  const apply = useCallback((text: string) => setCoordinate(vector, axis, text), [vector, axis]);
  return (
    <FormulaInput
      label={`Formula for ${vector} ${name}`}
      mark={
        <span className={field.mark} data-axis={name} aria-hidden>
          {name.toUpperCase()}
        </span>
      }
      formula={asFormula(task[vector][axis])}
      placeholder="0"
      maxLength={MAX_FORMULA_LENGTH}
      faultOf={faultOf}
      refusal={undefined}
      tryOut={tryOut}
      onApply={apply}
    />
  );
}
