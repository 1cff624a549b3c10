import { type ReactElement, useMemo } from 'react';
import { PARAMETERS } from '../../../design/multi-bennett/task';
import type { Candidate } from '../../../design/solution';
import { evenSteps } from '../../../linkage/drive/sampling';
import type { Linkage } from '../../../linkage/linkage';
import { bennettRatioMeter, type Motor, MOTORS, otherMotor } from '../../../linkage/ungeared/two-motors';
import { TURN } from '../../../math/angle';
import { motorAnglesOf } from '../../../store/motors';
import { Note, Section } from '../../controls/Section';
import { Plot, type Stroke } from '../../drive/plots/Plot';
import { useShownAngle, useShownSecondAngle, useUnits } from '../../shown';
import { formatNumber } from '../../text/numbers';
import { along } from '../../timeline/drive-angle';
import styles from './multi-bennett.module.css';

const ANGLES = evenSteps(0, TURN, 180);

/** Where the four axes meet, the ratio has a pole. The curve is broken off at this many times its median. */
const CUT_OFF = 8;

interface RatiosProps {
  readonly candidate: Candidate;
  readonly linkage: Linkage;
}

export function Ratios({ candidate, linkage }: RatiosProps): ReactElement {
  const angles = motorAnglesOf(candidate, { angle: useShownAngle(), secondAngle: useShownSecondAngle() });
  return (
    <Section title="Bennett ratios" aside={<Note>sin α / a, per {useUnits()}</Note>}>
      {MOTORS.map((motor) => (
        <Ratio key={motor} linkage={linkage} motor={motor} otherAngle={angles[otherMotor(motor)]} />
      ))}
    </Section>
  );
}

function strokesOf(ratios: readonly (number | undefined)[]): Stroke[] {
  const sizes = ratios.map((ratio) => Math.abs(ratio ?? Infinity));
  const most = CUT_OFF * sizes.toSorted((a, b) => a - b)[Math.floor(sizes.length / 2)];
  const values = ratios.map((ratio, index) => (sizes[index] <= most ? (ratio ?? null) : null));
  return [{ values, colour: '--accent' }];
}

interface RatioProps {
  readonly linkage: Linkage;
  readonly motor: Motor;
  readonly otherAngle: number;
}

function Ratio({ linkage, motor, otherAngle }: RatioProps): ReactElement {
  const ratioAt = useMemo(() => bennettRatioMeter(linkage, motor), [linkage, motor]);
  const strokes = useMemo(() => strokesOf(ANGLES.map(ratioAt)), [ratioAt]);
  const now = ratioAt(otherAngle);
  const title = `${PARAMETERS[motor]}-Bennett, over a turn of motor ${otherMotor(motor) + 1}`;
  return (
    <div>
      <p className={styles.caption}>
        {title}
        <b>{now === undefined ? '∞' : formatNumber(now)}</b>
      </p>
      <div className={styles.plot}>
        <Plot label={`Ratio of the ${title}`} across={ANGLES} strokes={strokes} />
        <i style={{ left: along(otherAngle) }} />
      </div>
    </div>
  );
}
