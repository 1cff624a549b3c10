import { type ReactElement, useMemo } from 'react';
import { TRAJECTORY_DEFAULTS, TRAJECTORY_RANGES, type TrajectoryRequest } from '../../../design/drive/fields';
import type { Candidate } from '../../../design/solution';
import type { Cruise } from '../../../linkage/drive/trajectory/trajectory';
import { setTrajectory } from '../../../store/edits/drive';
import { between } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import { VectorFields } from '../../controls/fields/VectorFields';
import { Note } from '../../controls/Section';
import { useUnits } from '../../shown';
import { formatNumber } from '../../text/numbers';
import { Row } from '../controls/Row';
import { type Option, Select } from '../../controls/Select';
import { linkOptions } from '../options';

const DURATIONS = between(...TRAJECTORY_RANGES.seconds);

const PROFILES: readonly Option<NonNullable<TrajectoryRequest['profile']>>[] = [
  { value: 'cubic', name: 'Cubic: lower peak speed' },
  { value: 'quintic', name: 'Quintic: gentler start' },
  { value: 'constant-speed', name: 'Constant speed of a point' },
];

interface ProfileFieldsProps {
  readonly request: TrajectoryRequest;
  readonly candidate: Candidate;
  readonly cruise?: Cruise;
}

/** How the move is spread over time. */
export function ProfileFields(props: ProfileFieldsProps): ReactElement {
  const { profile = TRAJECTORY_DEFAULTS.profile, seconds = TRAJECTORY_DEFAULTS.seconds } = props.request;
  return (
    <>
      <Row name="Duration">
        <NumberField
          label="Duration"
          unit="s"
          value={seconds}
          scale={10}
          limit={DURATIONS}
          onCommit={(value) => setTrajectory({ seconds: value })}
        />
      </Row>
      <Row name="Profile">
        <Select
          label="Profile"
          options={PROFILES}
          value={profile}
          onChange={(value) => setTrajectory({ profile: value })}
        />
      </Row>
      {profile === 'constant-speed' && <PointFields {...props} />}
    </>
  );
}

/** In the list of links. No link has an empty id. */
const TOOL = '';

function PointFields({ request: { point }, candidate, cruise }: ProfileFieldsProps): ReactElement {
  const { linkage, figures } = candidate;
  const units = useUnits();
  const options = useMemo(
    () => [{ value: TOOL, name: 'The tool' }, ...linkOptions(linkage, 'moving')],
    [linkage],
  );
  return (
    <>
      <Row name="Point of">
        <Select
          label="Point of"
          options={options}
          value={point ? (point.link ?? linkage.links[linkage.tool.link]) : TOOL}
          onChange={(link) => setTrajectory({ point: link === TOOL ? undefined : { ...point, link } })}
        />
      </Row>
      {point && (
        <>
          <Note>Where it is at drive angle 0, {units}</Note>
          <VectorFields
            label="Steady point"
            value={point.position ?? linkage.tool.pose.position}
            scale={figures.across}
            onCommit={(position) => setTrajectory({ point: { ...point, position } })}
          />
        </>
      )}
      {cruise && (
        <Note>
          It runs at {formatNumber(cruise.speed)} {units}/s from {formatNumber(cruise.from)} to{' '}
          {formatNumber(cruise.to)} s.
        </Note>
      )}
    </>
  );
}
