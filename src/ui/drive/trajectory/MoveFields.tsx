import type { ReactElement } from 'react';
import { type Halt, TRAJECTORY_RANGES, type TrajectoryRequest } from '../../../design/drive/fields';
import { setTrajectory } from '../../../store/edits/drive';
import { between, wholeBetween } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';
import { Segmented } from '../../controls/Segmented';
import { useShownDesign } from '../../shown';
import { Row } from '../controls/Row';
import { type Option, Select } from '../../controls/Select';
import { targetOptions } from '../options';

const ANGLES = between(...TRAJECTORY_RANGES.angle);
const MOST_TURNS = TRAJECTORY_RANGES.turns[1];
const DIRECTIONS = [
  { value: false, name: 'Forwards' },
  { value: true, name: 'Backwards' },
];

interface MoveFieldsProps {
  readonly request: TrajectoryRequest;
  readonly stops: readonly number[];
}

/** Where the move begins and ends, and which way it goes. */
export function MoveFields({ request, stops }: MoveFieldsProps): ReactElement {
  const { from = { angle: 0 }, to, turns = 0, backwards = false } = request;
  const targets = targetOptions(
    useShownDesign(({ task }) => task.kind),
    stops.length,
  );
  const halts: Option<Place>[] = [{ value: 'angle', name: 'Angle' }, ...targets];
  const fewestTurns = to ? 0 : 1;
  return (
    <>
      <HaltFields
        name="From"
        options={halts}
        halt={from}
        onChange={(halt) => setTrajectory({ from: halt })}
      />
      <HaltFields
        name="To"
        options={[{ value: 'round', name: 'Round the cycle' }, ...halts]}
        halt={to}
        onChange={(halt) => setTrajectory({ to: halt, turns: halt && to && request.turns })}
      />
      <Row name="Direction">
        <Segmented
          label="Direction"
          options={DIRECTIONS}
          value={backwards}
          onChange={(value) => setTrajectory({ backwards: value })}
        />
      </Row>
      <Row name={to ? 'Extra turns' : 'Turns'}>
        <NumberField
          label={to ? 'Extra turns' : 'Turns'}
          value={Math.max(turns, fewestTurns)}
          scale={WHOLE}
          limit={wholeBetween(fewestTurns, MOST_TURNS)}
          onCommit={(value) => setTrajectory({ turns: value })}
        />
      </Row>
    </>
  );
}

/** The number of a pose, a typed angle, or back to the start. */
type Place = number | 'angle' | 'round';

interface HaltFieldsProps {
  readonly name: 'From' | 'To';
  readonly options: readonly Option<Place>[];
  readonly halt: Halt | undefined;
  readonly onChange: (halt: Halt | undefined) => void;
}

/** The degrees that each end starts with, which make a move of half a turn. */
const FIRST_ANGLE = { From: 0, To: 180 };

function HaltFields({ name, options, halt, onChange }: HaltFieldsProps): ReactElement {
  function choose(place: Place): void {
    if (place === 'round') onChange(undefined);
    else onChange(place === 'angle' ? { angle: FIRST_ANGLE[name] } : { pose: place });
  }
  return (
    <Row name={name}>
      <Select
        label={name}
        options={options}
        value={halt ? (halt.pose ?? 'angle') : 'round'}
        onChange={choose}
      />
      {halt?.angle !== undefined && (
        <NumberField
          label={`${name} angle`}
          unit="°"
          value={halt.angle}
          scale={360}
          limit={ANGLES}
          onCommit={(angle) => onChange({ angle })}
        />
      )}
    </Row>
  );
}
