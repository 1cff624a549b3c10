import { type ReactNode, useMemo } from 'react';
import { usePlayback } from '../../../store/playback';
import { useView } from '../../../store/view';
import { useUnits } from '../../shown';
import { useSettled, useStale } from '../../settled';
import { Legend } from './Legend';
import { Plot } from './Plot';
import styles from './plots.module.css';
import { type Curve, useQuantity } from './quantities';

const LIT_WIDTH = 3;

/** The first curves are drawn last, and so on top. A hovered joint's stands out. */
function strokesOf(curves: readonly Curve[], hovered: number): Curve[] {
  const lit = (curve: Curve): Curve => ({
    ...curve,
    width: LIT_WIDTH,
    colour: curve.name ? curve.colour : '--text',
  });
  return curves.map((curve) => (curve.joints?.includes(hovered) ? lit(curve) : curve)).reverse();
}

/** One quantity over the timeline's axis. The playhead, the marks and scrubbing are the timeline's own. */
export default function CyclePlot(): ReactNode {
  const [solved, stale, units] = [useSettled(), useStale(), useUnits()];
  const rpm = usePlayback(({ speed }) => speed);
  const hovered = useView((view) => (view.hovered?.kind === 'hinge' ? view.hovered.index : -1));
  const quantity = useQuantity(solved);
  const chart = useMemo(
    () => solved && quantity.chart({ solved, units, rpm }),
    [quantity, solved, units, rpm],
  );
  const strokes = useMemo(() => chart && strokesOf(chart.curves, hovered), [chart, hovered]);
  if (!chart || !strokes) return null;
  return (
    <div className={styles.cycle} aria-busy={stale}>
      <Plot label={`${chart.title}, over the cycle`} across={chart.angles} strokes={strokes} />
      <Legend chart={chart} />
    </div>
  );
}
