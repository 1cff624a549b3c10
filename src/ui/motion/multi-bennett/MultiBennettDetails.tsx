import type { ReactElement, ReactNode } from 'react';
import { PARAMETERS } from '../../../design/multi-bennett/task';
import type { Candidate } from '../../../design/solution';
import { type Motor, MOTORS, withAngle } from '../../../linkage/ungeared/two-motors';
import { toDegrees, toRadians, withinTurn } from '../../../math/angle';
import { goToConfiguration, lockMotor, unlockMotors } from '../../../store/edits/multi-bennett';
import { motorAnglesOf, twoMotorsOf } from '../../../store/motors';
import { pause, usePlayback } from '../../../store/playback';
import { selectSolved } from '../../../store/result';
import { coordinate } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';
import { FieldRow, Note, Section } from '../../controls/Section';
import { Segmented } from '../../controls/Segmented';
import { useShown, useShownAngle, useShownSecondAngle } from '../../shown';
import { Pad } from './Pad';
import { Ratios } from './Ratios';

const LOCKS: readonly { value: Motor | undefined; name: string }[] = [
  { value: undefined, name: 'Both free' },
  ...MOTORS.map((motor) => ({ value: motor, name: `Lock ${PARAMETERS[motor]}` })),
];

const JOINTS = ['h, m, h′ and m′', 'ℓ, n, ℓ′ and n′'];

export function MultiBennettDetails(): ReactNode {
  const chosen = useShown((state) => selectSolved(state)?.chosen);
  const whole = twoMotorsOf(chosen);
  if (!chosen || !whole) return null;
  const { linkage, motor: locked } = whole;
  return (
    <>
      <Section title="Two motors">
        <Segmented
          label="Lock"
          options={LOCKS}
          value={locked}
          onChange={(motor) => (motor === undefined ? unlockMotors() : lockMotor(motor))}
        />
        <Pad candidate={chosen} whole={whole} />
        <AngleFields candidate={chosen} />
        <Note>
          {locked === undefined
            ? `Motor 1 sets t and turns ${JOINTS[0]}, the odd joints; motor 2 sets s and turns the others.`
            : `With ${JOINTS[locked]} held, the other four joints are this Bennett linkage. The 8R is drawn see-through round it.`}
        </Note>
        <Note>
          At the four diamonds all eight axes share one normal. Along the dashed lines four do, and the 8R is
          singular.
        </Note>
      </Section>
      <Ratios candidate={chosen} linkage={linkage} />
    </>
  );
}

function AngleFields({ candidate }: { readonly candidate: Candidate }): ReactElement {
  const angles = motorAnglesOf(candidate, { angle: useShownAngle(), secondAngle: useShownSecondAngle() });
  function turn(motor: Motor, degrees: number): void {
    const now = motorAnglesOf(candidate, usePlayback.getState());
    goToConfiguration(withAngle(now, motor, withinTurn(toRadians(degrees))));
  }
  // What is being typed would lapse with every step of a playing motor.
  return (
    <div onFocus={pause}>
      <FieldRow>
        {MOTORS.map((motor) => (
          <div key={motor}>
            <Note>Motor {motor + 1}</Note>
            <NumberField
              label={`Angle of motor ${motor + 1}`}
              unit="°"
              value={Number(toDegrees(angles[motor]).toFixed(1))}
              scale={WHOLE}
              limit={coordinate}
              onCommit={(degrees) => turn(motor, degrees)}
            />
          </div>
        ))}
      </FieldRow>
    </div>
  );
}
