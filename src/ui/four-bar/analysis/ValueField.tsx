import type { ReactElement } from 'react';
import { toDegrees, toRadians } from '../../../math/angle';
import { pause } from '../../../store/playback';
import { coordinate } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';

interface ValueFieldProps {
  readonly label: string;
  readonly value: number;
  /** The size of a length. Without it the value is an angle, which is typed in degrees. */
  readonly size?: number;
  readonly unit?: string;
  readonly onCommit: (value: number) => void;
}

/** The linkage stops while it is typed in: a value that moved on would throw the typed text away. */
export function ValueField({ value, size, onCommit, ...labels }: ValueFieldProps): ReactElement {
  const isAngle = size === undefined;
  return (
    <span onFocus={pause}>
      <NumberField
        {...labels}
        value={isAngle ? toDegrees(value) : value}
        scale={size ?? WHOLE}
        limit={coordinate}
        onCommit={(typed) => onCommit(isAngle ? toRadians(typed) : typed)}
      />
    </span>
  );
}
