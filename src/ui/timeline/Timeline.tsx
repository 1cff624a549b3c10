import type { ReactElement } from 'react';
import { Marks } from './Marks';
import { Scrubber } from './Scrubber';
import { SpeedPlot } from './SpeedPlot';
import styles from './Timeline.module.css';
import { Transport } from './Transport';

const TICKS = [0, 90, 180, 270, 360];

export function Timeline(): ReactElement {
  return (
    <div className={styles.timeline}>
      <Transport />
      <div className={styles.axis}>
        <div className={styles.plot}>
          <SpeedPlot />
        </div>
        <div className={styles.ticks} aria-hidden>
          {TICKS.map((degrees) => (
            <span key={degrees}>{degrees}°</span>
          ))}
        </div>
        <Scrubber />
        <Marks />
      </div>
    </div>
  );
}
