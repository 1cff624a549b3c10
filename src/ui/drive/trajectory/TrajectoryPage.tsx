import { Download } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { TRAJECTORY_DEFAULTS, TRAJECTORY_RANGES, type TrajectoryRequest } from '../../../design/drive/fields';
import { planRequest } from '../../../design/drive/plan';
import type { Solved } from '../../../design/solution';
import { setTrajectory } from '../../../store/edits/drive';
import { exportResult } from '../../../store/files';
import { Button } from '../../controls/Button';
import { between } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';
import { Note, Section } from '../../controls/Section';
import { useShownDesign } from '../../shown';
import { Row } from '../controls/Row';
import { Warning } from '../../controls/Warning';
import { Limits } from './Limits';
import { MoveFields } from './MoveFields';
import { ProfileFields } from './ProfileFields';
import { Run } from './Run';

const NO_REQUEST: TrajectoryRequest = {};
const RATES = between(...TRAJECTORY_RANGES.rate);

export function TrajectoryPage({ solved: { chosen } }: { readonly solved: Solved }): ReactElement {
  const request = useShownDesign(({ trajectory }) => trajectory) ?? NO_REQUEST;
  const plan = useMemo(() => planRequest(request, chosen.linkage, chosen.stops), [request, chosen]);
  const planned = plan.outcome === 'planned' ? plan : undefined;
  return (
    <>
      <Section title="Move" aside={<Note>from rest to rest</Note>}>
        <MoveFields request={request} stops={chosen.stops} />
        <ProfileFields request={request} candidate={chosen} cruise={planned?.trajectory.cruise} />
        {plan.outcome === 'unplanned' && <Warning sentences={[plan.message]} />}
      </Section>
      {planned && <Run plan={planned} />}
      <Limits request={request} plan={planned} />
      <Section title="Table for the motor">
        <Row name="Rate">
          <NumberField
            label="Rows a second"
            unit="Hz"
            value={request.rate ?? TRAJECTORY_DEFAULTS.rate}
            scale={WHOLE}
            limit={RATES}
            onCommit={(rate) => setTrajectory({ rate })}
          />
          <Button
            look="outlined"
            icon={Download}
            aria-label="Export CSV"
            unavailable={!planned}
            onClick={() => void exportResult('trajectory')}
          >
            CSV
          </Button>
        </Row>
        <Note>Time, angle, speed and acceleration, in seconds and degrees.</Note>
      </Section>
    </>
  );
}
