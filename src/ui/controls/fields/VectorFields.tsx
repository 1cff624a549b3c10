import type { ReactElement } from 'react';
import type { Vec3 } from '../../../geometry/vector';
import { coordinate } from './limits';
import { NumberField } from './NumberField';
import { FieldRow } from '../Section';

const AXES = ['x', 'y', 'z'] as const;

interface VectorFieldsProps {
  /** Each field is named by this and its axis. */
  readonly label: string;
  readonly value: Vec3;
  readonly scale: number;
  /** The complaint about a whole vector, if there is one. */
  readonly limit?: (value: Vec3) => string | undefined;
  readonly onCommit: (value: Vec3) => void;
}

export function VectorFields({ label, value, scale, limit, onCommit }: VectorFieldsProps): ReactElement {
  function changed(slot: number, part: number): Vec3 {
    const [x, y, z] = value.with(slot, part);
    return [x, y, z];
  }
  return (
    <FieldRow>
      {AXES.map((axis, slot) => (
        <NumberField
          key={axis}
          label={`${label} ${axis}`}
          mark={axis.toUpperCase()}
          axis={axis}
          value={value[slot]}
          scale={scale}
          limit={(part) => coordinate(part) ?? limit?.(changed(slot, part))}
          onCommit={(part) => onCommit(changed(slot, part))}
        />
      ))}
    </FieldRow>
  );
}
