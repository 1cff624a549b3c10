/* Inverse kinematics: the drive angle at which the tool is nearest to a pose or a point. */
import { LocateFixed } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { Task } from '../../../design/design';
import type { Candidate } from '../../../design/solution';
import type { Pose } from '../../../geometry/pose';
import { angleBetween } from '../../../geometry/quaternion';
import { distance } from '../../../geometry/vector';
import { nearestDriveAngle } from '../../../linkage/drive/nearest';
import { toolMover } from '../../../linkage/drive/rates';
import { toDegrees, TURN } from '../../../math/angle';
import { posesOf } from '../../../store/edits/poses';
import { scrubTo } from '../../../store/playback';
import { Button } from '../../controls/Button';
import { Note, Property, Section } from '../../controls/Section';
import { Segmented } from '../../controls/Segmented';
import { useUnits } from '../../shown';
import { formatInColumn } from '../../text/numbers';
import { PoseFields } from '../controls/PoseFields';
import { Row } from '../controls/Row';
import { Select } from '../../controls/Select';
import { targetOptions } from '../options';
import { useSettledDesign } from '../../settled';
import { carriedVertices } from './carried';

const MATCHES = [
  { value: 'pose', name: 'Pose' },
  { value: 'point', name: 'Point' },
] as const;

/** In the list of targets, whose numbers count from 1. */
const TYPED = 0;

/** An angle this near to a full turn would be written as 360°, and is home. */
const NEARLY_HOME = 1e-7;

type Match = (typeof MATCHES)[number]['value'];

/** Preparing looks at the whole cycle, and serves any number of targets. */
function useNearest(
  { linkage, figures }: Candidate,
  task: Task,
  match: Match,
): ReturnType<typeof nearestDriveAngle> {
  return useMemo(
    () => nearestDriveAngle(linkage, match === 'pose' ? carriedVertices(task, figures.across) : undefined),
    [linkage, figures, task, match],
  );
}

export function Inverse({ candidate }: { readonly candidate: Candidate }): ReactElement {
  const { linkage, figures } = candidate;
  const [design, units] = [useSettledDesign(), useUnits()];
  const { task } = design;
  const poses = posesOf(design, 'pose');
  const [asked, ask] = useState<number | Pose>(Math.min(2, poses.length));
  // Kept for each kind of task: a point has no orientation, so a match that suited poses would miss it.
  const [matches, setMatches] = useState<Partial<Record<Task['kind'], Match>>>({});
  const match = matches[task.kind] ?? (task.kind === 'poses' ? 'pose' : 'point');

  const number = typeof asked === 'number' && asked <= poses.length ? asked : TYPED;
  const target = typeof asked === 'object' ? asked : (poses[asked - 1] ?? linkage.tool.pose);
  const nearest = useNearest(candidate, task, match)(target).angle;
  const angle = TURN - nearest < NEARLY_HOME ? 0 : nearest;
  const reached = toolMover(linkage)(angle);
  const degrees = (radians: number): string => `${formatInColumn(toDegrees(radians), 180, 5)}°`;

  return (
    <Section title="From pose to angle" aside={<Note>nearest of the whole cycle</Note>}>
      <Row name="Target">
        <Select
          label="Target"
          options={[{ value: TYPED, name: 'Typed' }, ...targetOptions(task.kind, poses.length)]}
          value={number}
          onChange={(next) => ask(next === TYPED ? target : next)}
        />
        <Segmented
          label="Match"
          options={MATCHES}
          value={match}
          onChange={(next) => setMatches({ ...matches, [task.kind]: next })}
        />
      </Row>
      <PoseFields
        label="Target"
        pose={target}
        scale={figures.across}
        positionOnly={match === 'point'}
        onChange={ask}
      />
      <Property name="Remaining miss">
        {formatInColumn(distance(reached.position, target.position), figures.across, 5)} {units}
        {match === 'pose' && `, ${degrees(angleBetween(reached.quaternion, target.quaternion))}`}
      </Property>
      <Button look="outlined" icon={LocateFixed} onClick={() => scrubTo(angle)}>
        Go there: {degrees(angle)}
      </Button>
    </Section>
  );
}
