import type { ReactElement } from 'react';
import type { FunctionTask } from '../../../design/four-bar-function/task';
import type { Pair } from '../../../four-bar/function/target';
import { coordinate } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';
import { FieldRow } from '../../controls/Section';

interface AngleFieldsProps {
  /** Whose degrees or tangents they are. Without it they are plain numbers. */
  readonly task?: FunctionTask;
  readonly labels: readonly [string, string];
  readonly marks?: readonly [string, string];
  readonly values: Pair;
  readonly onCommit: (values: Pair) => void;
}

/** Two numbers, side by side. */
export function AngleFields({ task, labels, marks, values, onCommit }: AngleFieldsProps): ReactElement {
  const inDegrees = task !== undefined && task.angles !== 'tangents';
  return (
    <FieldRow>
      {labels.map((label, index) => (
        <NumberField
          key={label}
          label={label}
          mark={marks?.[index]}
          unit={inDegrees ? '°' : undefined}
          value={values[index]}
          scale={inDegrees ? WHOLE : 1}
          limit={coordinate}
          onCommit={(typed) => onCommit(index === 0 ? [typed, values[1]] : [values[0], typed])}
        />
      ))}
    </FieldRow>
  );
}
