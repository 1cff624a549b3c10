import { Triangle } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Clearance } from '../../bodies/clearance';
import type { Task } from '../../design/design';
import { isNumbered } from '../../scene/model/crowd';
import { scrubTo } from '../../store/playback';
import { selectSolved } from '../../store/result';
import { Tip } from '../controls/Tip';
import { useLighting } from '../lighting';
import { useShown, useShownDesign } from '../shown';
import { formatDegrees } from '../text/numbers';
import { along } from './drive-angle';
import { OutOfSight } from './OutOfSight';
import styles from './Timeline.module.css';

const STOP_NOUNS: Partial<Record<Task['kind'], string>> = {
  lines: 'line',
  points: 'point',
  'four-bar-function': 'pair',
};

/** What happens along the cycle: poses, flat positions, collisions and the tightest approach. */
export function Marks(): ReactNode {
  const stops = useShown((state) => selectSolved(state)?.chosen.stops);
  const flat = useShown((state) => {
    const chosen = selectSolved(state)?.chosen;
    if (chosen?.kind === 'four-bar') return chosen.cycle.foldings;
    return chosen?.kind === 'scissor' ? chosen.flatPositions : undefined;
  });
  const clearance = useShown((state) => selectSolved(state)?.build?.clearance);
  const linkage = useShown((state) => selectSolved(state)?.chosen.linkage);
  return (
    <>
      {linkage && <OutOfSight linkage={linkage} />}
      {clearance && <ClearanceMarks clearance={clearance} />}
      {flat?.map((angle, index) => (
        <FlatPosition key={index} angle={angle} />
      ))}
      {stops?.map(
        (angle, index) =>
          isNumbered(index, stops.length) && <PoseStop key={index} index={index} angle={angle} />,
      )}
    </>
  );
}

function PoseStop({ index, angle }: { readonly index: number; readonly angle: number }): ReactElement {
  const noun = useShownDesign(({ task }) => STOP_NOUNS[task.kind] ?? 'pose');
  return (
    <button
      type="button"
      className={styles.stop}
      style={{ left: along(angle) }}
      aria-label={`Go to ${noun} ${index + 1}, at ${formatDegrees(angle)}`}
      onClick={() => scrubTo(angle)}
      {...useLighting(noun === 'line' ? noun : 'pose', index)}
    >
      {index + 1}
    </button>
  );
}

function FlatPosition({ angle }: { readonly angle: number }): ReactElement {
  const label = `Flat position, at ${formatDegrees(angle)}`;
  return (
    <Tip
      text={`${label}. Four hinges line up here, and the linkage could switch to its other way of moving.`}
    >
      <button
        type="button"
        className={styles.flat}
        style={{ left: along(angle) }}
        aria-label={label}
        onClick={() => scrubTo(angle)}
      >
        <Triangle />
      </button>
    </Tip>
  );
}

function ClearanceMarks({
  clearance: { verdict, tightest, collisions },
}: {
  readonly clearance: Clearance;
}): ReactElement {
  const label = `${verdict === 'collides' ? 'Deepest overlap' : 'Tightest approach'}, at ${formatDegrees(tightest.angle)}`;
  return (
    <>
      {collisions.length > 0 && (
        <div
          className={styles.collisions}
          role="img"
          aria-label="Stretches of the cycle where bodies collide"
        >
          {collisions.map(({ from, to }, index) => (
            <span key={index} style={{ left: along(from), width: along(to - from) }} />
          ))}
        </div>
      )}
      <Tip text={label}>
        <button
          type="button"
          className={styles.tightest}
          style={{ left: along(tightest.angle) }}
          data-verdict={verdict}
          aria-label={label}
          onClick={() => scrubTo(tightest.angle)}
        />
      </Tip>
    </>
  );
}
