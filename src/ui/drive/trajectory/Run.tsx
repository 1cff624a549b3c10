import { Play, Square } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import type { Planned } from '../../../design/drive/plan';
import { playRun, stopRun, usePlayback } from '../../../store/playback';
import { Button } from '../../controls/Button';
import { Section } from '../../controls/Section';
import { formatNumber } from '../../text/numbers';
import { TimePlot } from './TimePlot';
import styles from './trajectory.module.css';

/** The move over time, and the button that plays it in real time. */
export function Run({
  plan: { trajectory, demand, driveAngleAt },
}: {
  readonly plan: Planned;
}): ReactElement {
  const running = usePlayback(({ elapsed }) => elapsed !== undefined);
  // A run is of one plan, and ends with it.
  useEffect(() => stopRun, [trajectory]);

  const start = (): void => playRun(trajectory.seconds, driveAngleAt);
  const button = (
    <Button look="primary" icon={running ? Square : Play} onClick={running ? stopRun : start}>
      {running ? 'Stop' : 'Run'}
    </Button>
  );
  return (
    <Section title="In real time" aside={button}>
      <div className={styles.plots}>
        <TimePlot trajectory={trajectory} quantity="angle" />
        <TimePlot trajectory={trajectory} quantity="speed" load={demand.speed} />
        <TimePlot trajectory={trajectory} quantity="acceleration" load={demand.acceleration} />
        <div className={styles.times} aria-hidden>
          {[0, 0.5, 1].map((share) => (
            <span key={share}>{formatNumber(share * trajectory.seconds, 4)} s</span>
          ))}
        </div>
        {running && <Progress seconds={trajectory.seconds} />}
      </div>
    </Section>
  );
}

/** A line across the plots, moved without rendering React. */
function Progress({ seconds }: { readonly seconds: number }): ReactElement {
  const line = useRef<HTMLDivElement>(null);
  useEffect(
    () =>
      usePlayback.subscribe(({ elapsed = 0 }) => {
        const percent = (100 * elapsed) / seconds;
        line.current?.style.setProperty('translate', `${percent}%`);
        line.current?.setAttribute('aria-valuenow', percent.toFixed(0));
      }),
    [seconds],
  );
  return <div ref={line} className={styles.progress} role="progressbar" aria-label="Run" aria-valuenow={0} />;
}
