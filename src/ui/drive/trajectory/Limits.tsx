import { Timer } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { TRAJECTORY_RANGES, type TrajectoryRequest } from '../../../design/drive/fields';
import type { Planned } from '../../../design/drive/plan';
import { roundedUp, warningsOf } from '../../../design/drive/warnings';
import { setTrajectory } from '../../../store/edits/drive';
import { Button } from '../../controls/Button';
import { between } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';
import { Note, Section } from '../../controls/Section';
import { formatNumber } from '../../text/numbers';
import { Row } from '../controls/Row';
import { Warning } from '../../controls/Warning';
import styles from '../drive.module.css';

const LIMITS = [
  { field: 'maxSpeed', name: 'Speed', unit: '°/s' },
  { field: 'maxAcceleration', name: 'Acceleration', unit: '°/s²' },
] as const;

const IN_RANGE = between(...TRAJECTORY_RANGES.limit);

interface LimitsProps {
  readonly request: TrajectoryRequest;
  readonly plan?: Planned;
}

export function Limits({ request, plan }: LimitsProps): ReactElement {
  const fields = useRef<HTMLDivElement>(null);
  // What a typed limit leads to stands below its field, and often below the panel's edge.
  useEffect(() => {
    if (plan && fields.current?.matches(':focus-within')) fields.current.scrollIntoView({ block: 'nearest' });
  }, [plan]);
  return (
    <Section title="Motor limits">
      <div ref={fields} className={styles.stack}>
        {LIMITS.map(({ field, name, unit }) => (
          <Row key={field} name={name}>
            <NumberField
              label={`${name} limit`}
              unit={unit}
              placeholder="none"
              value={request[field]}
              scale={WHOLE}
              limit={IN_RANGE}
              onCommit={(value) => setTrajectory({ [field]: value })}
              onClear={() => setTrajectory({ [field]: undefined })}
            />
          </Row>
        ))}
        {plan && <Warning sentences={warningsOf(plan)} />}
        {plan && <Shortest plan={plan} />}
      </div>
    </Section>
  );
}

function Shortest({ plan: { trajectory, demand } }: { readonly plan: Planned }): ReactNode {
  if (!demand.shortestSeconds) return null;
  const [least, most] = TRAJECTORY_RANGES.seconds;
  const seconds = Math.max(least, roundedUp(demand.shortestSeconds));
  const kept = [demand.speed, demand.acceleration].every(({ pastLimit }) => pastLimit.length === 0);
  return (
    <>
      {kept && <Note>The move keeps within the limits.</Note>}
      <Button
        look="outlined"
        icon={Timer}
        unavailable={seconds > most || seconds === trajectory.seconds}
        onClick={() => setTrajectory({ seconds })}
      >
        Take the shortest time: {formatNumber(seconds, 4)} s
      </Button>
    </>
  );
}
