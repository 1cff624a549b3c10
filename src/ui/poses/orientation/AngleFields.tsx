import { type ReactElement, useState } from 'react';
import { fromRollPitchYaw, toRollPitchYaw } from '../../../geometry/orientation';
import { angleBetween, type Quaternion } from '../../../geometry/quaternion';
import { toDegrees, toRadians } from '../../../math/angle';
import { between } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import styles from '../poses.module.css';
import type { OrientationProps } from './notations';

const ANGLES = [
  { label: 'Roll', mark: 'R', axis: 'x' },
  { label: 'Pitch', mark: 'P', axis: 'y' },
  { label: 'Yaw', mark: 'Y', axis: 'z' },
] as const;

const WITHIN_A_TURN = between(-360, 360);

/** Radians within which two orientations differ by rounding alone. */
const SAME_ORIENTATION = 1e-12;

function fromDegrees(degrees: readonly number[]): Quaternion {
  const [roll, pitch, yaw] = degrees.map(toRadians);
  return fromRollPitchYaw([roll, pitch, yaw]);
}

/** Any three angles are an orientation, so each applies as soon as it is typed. */
export function AngleFields({ quaternion, onChange }: OrientationProps): ReactElement {
  // Many triples name one orientation. Keeping the typed one stops a pitch of 100° from rewriting all three.
  const [typed, setTyped] = useState<readonly number[]>();
  const stillTrue = typed && angleBetween(fromDegrees(typed), quaternion) < SAME_ORIENTATION;
  const degrees = stillTrue ? typed : toRollPitchYaw(quaternion).map(toDegrees);

  function turnTo(angles: readonly number[]): void {
    setTyped(angles);
    onChange(fromDegrees(angles));
  }

  return (
    <div className={styles.triple}>
      {ANGLES.map((labels, slot) => (
        <NumberField
          key={labels.label}
          {...labels}
          unit="°"
          value={degrees[slot]}
          scale={180}
          limit={WITHIN_A_TURN}
          onCommit={(value) => turnTo(degrees.with(slot, value))}
        />
      ))}
    </div>
  );
}
