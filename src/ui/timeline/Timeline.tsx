import { ChartSpline, ChevronDown } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { IconButton } from '../controls/Button';
import { Marks } from './Marks';
import { showPlots, usePlots } from './plots';
import { Scrubber } from './Scrubber';
import { SpeedPlot } from './SpeedPlot';
import styles from './Timeline.module.css';
import { Transport } from './Transport';

const CyclePlot = lazy(() => import('../drive/plots/CyclePlot'));
const QuantityChoice = lazy(() => import('../drive/plots/QuantityChoice'));

const TICKS = [0, 90, 180, 270, 360];

export function Timeline(): ReactElement {
  const open = usePlots((plots) => plots.open);
  return (
    <div className={`${styles.timeline} ${open ? styles.tall : ''}`}>
      <div className={styles.controls}>
        <Transport />
        <Suspense>{open && <QuantityChoice />}</Suspense>
      </div>
      <div className={styles.axis}>
        <div className={styles.plot}>
          <Suspense>{open ? <CyclePlot /> : <SpeedPlot />}</Suspense>
        </div>
        <div className={styles.ticks} aria-hidden>
          {TICKS.map((degrees) => (
            <span key={degrees}>{degrees}°</span>
          ))}
        </div>
        <Scrubber />
        <Marks />
      </div>
      <div className={styles.toggle}>
        <IconButton
          label="Plots"
          icon={open ? ChevronDown : ChartSpline}
          aria-expanded={open}
          onClick={() => showPlots(!open)}
        />
      </div>
    </div>
  );
}
