import { Pin } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { TURN } from '../../../math/angle';
import type { Motion } from '../../../robots/model/robot';
import { scrubTo, usePlayback } from '../../../store/playback';
import { take } from '../../../store/robots/edits';
import { chosenMotion, motionsFor, playbackFor, useResting } from '../../../store/robots/placed';
import { useProfile } from '../../../store/robots/profile';
import { useRobot } from '../../../store/robots/robot';
import type { Profile } from '../../../store/robots/solver';
import { useStudy } from '../../../store/robots/study';
import { useRobotView } from '../../../store/robots/view';
import { CommandButton } from '../../commands/CommandButton';
import { COMMANDS } from '../../commands/commands';
import { Button } from '../../controls/Button';
import { between } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';
import { Note } from '../../controls/Section';
import { Select } from '../../controls/Select';
import { LAST_DEGREE } from '../../timeline/drive-angle';
import { Scrubber } from '../../timeline/Scrubber';
import timeline from '../../timeline/Timeline.module.css';
import styles from './timeline.module.css';

const TICKS = [0, 25, 50, 75, 100];
const [PERCENTS, SECONDS] = [between(0, 100), between(0.5, 60)];

/** The plot's height stands for the best conditioning on the way, and this share more. */
const HEADROOM = 1.15;

const percent = (share: number): string => `${100 * share}%`;

export default function RobotTimeline(): ReactElement {
  const robot = useRobot(({ open }) => open?.robot);
  const id = useRobotView((view) => view.motion);
  const playback = useStudy((state) => playbackFor(robot, state));
  const motion = robot && chosenMotion(robot, id);
  const { profile } = useProfile();
  return (
    <div className={timeline.timeline}>
      <div className={timeline.controls}>
        <Transport motions={robot ? motionsFor(robot, playback) : []} motion={motion} />
      </div>
      <div className={timeline.axis}>
        <div className={styles.plot}>{profile && <Conditioning profile={profile} />}</div>
        {profile && <Gaps profile={profile} />}
        {motion?.stages?.map(({ name, from }, index, stages) => (
          <span
            key={index}
            className={styles.stage}
            style={{ left: percent(from), right: percent(1 - (stages.at(index + 1)?.from ?? 1)) }}
          >
            {name}
          </span>
        ))}
        <div className={timeline.ticks} aria-hidden>
          {TICKS.map((tick) => (
            <span key={tick}>{tick} %</span>
          ))}
        </div>
        <Scrubber label="Place in the motion" span={100} />
        <Aside profile={profile} />
      </div>
    </div>
  );
}

interface TransportProps {
  readonly motions: readonly Motion[];
  readonly motion: Motion | undefined;
}

function Transport({ motions, motion }: TransportProps): ReactElement {
  const speed = usePlayback((state) => state.speed);
  const place = usePlayback(({ playing, angle }) =>
    playing ? undefined : Math.round((1000 * angle) / TURN) / 10,
  );
  return (
    <div className={styles.transport}>
      <div className={timeline.play}>
        <CommandButton command={place === undefined ? COMMANDS.pause : COMMANDS.play} look="outlined" />
      </div>
      <div>
        <Note>Motion</Note>
        <Select
          label="Motion"
          options={motions.map(({ id, name }) => ({ value: id, name }))}
          value={motion?.id}
          onChange={(chosen) => useRobotView.setState({ motion: chosen })}
        />
      </div>
      <div>
        <Note>Place</Note>
        <NumberField
          label="Place in the motion, typed"
          unit="%"
          value={place}
          scale={WHOLE}
          limit={PERCENTS}
          onCommit={(typed) => scrubTo(TURN * Math.min(typed / 100, LAST_DEGREE / 360))}
        />
      </div>
      <div>
        <Note>Duration</Note>
        <NumberField
          label="Duration"
          unit="s"
          value={60 / speed}
          scale={WHOLE}
          limit={SECONDS}
          onCommit={(seconds) => usePlayback.setState({ speed: 60 / seconds })}
        />
      </div>
    </div>
  );
}

const conditioningsOf = (profile: Profile): number[] =>
  profile.flatMap((sample) => sample?.conditioning ?? []);

/** The stretches of samples that the robot can follow, or cannot, by their first and last indices. */
function stretchesOf(profile: Profile, followed: boolean): (readonly [first: number, last: number])[] {
  const holds = (index: number): boolean => index in profile && (profile[index] !== null) === followed;
  const indices = [...profile.keys()].filter(holds);
  const lasts = indices.filter((index) => !holds(index + 1));
  return indices.filter((index) => !holds(index - 1)).map((first, order) => [first, lasts[order]]);
}

function Conditioning({ profile }: { readonly profile: Profile }): ReactElement {
  const top = HEADROOM * Math.max(0, ...conditioningsOf(profile)) || 1;
  return (
    <svg
      viewBox={`0 -1 ${Math.max(1, profile.length - 1)} 1`}
      preserveAspectRatio="none"
      role="img"
      aria-label="Conditioning along the motion"
    >
      {stretchesOf(profile, true).map(([first, last]) => {
        const points = conditioningsOf(profile.slice(first, last + 1))
          .map((conditioning, step) => `${first + step},${(-conditioning / top).toFixed(4)}`)
          .join(' ');
        return (
          <g key={first}>
            <path d={`M${first},0 ${points} ${last},0Z`} />
            <polyline points={points} />
          </g>
        );
      })}
    </svg>
  );
}

function Gaps({ profile }: { readonly profile: Profile }): ReactNode {
  const steps = profile.length - 1;
  return stretchesOf(profile, false).map(([first, last]) => (
    <div
      key={first}
      className={timeline.away}
      style={{
        left: percent(Math.max(0, first - 0.5) / steps),
        right: percent(Math.max(0, steps - last - 0.5) / steps),
      }}
    >
      <span>out of reach</span>
    </div>
  ));
}

function Aside({ profile = [] }: { readonly profile?: Profile }): ReactElement {
  const paused = useResting(({ placed }) => (placed?.onMotion ? placed.assembly : undefined));
  const playing = usePlayback((state) => state.playing);
  const values = conditioningsOf(profile);
  const span = [Math.min(...values), Math.max(...values)].map((end) => end.toFixed(3)).join(' to ');
  return (
    <div className={styles.aside}>
      <p>Conditioning, sampled</p>
      <p>
        <b>{values.length > 0 ? span : '–'}</b>
      </p>
      {paused && !playing && (
        <Button look="outlined" icon={Pin} onClick={() => take(paused)}>
          Keep this pose
        </Button>
      )}
    </div>
  );
}
