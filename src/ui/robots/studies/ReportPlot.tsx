import { type CSSProperties, type ReactElement, useMemo } from 'react';
import { toFile } from '../../../design/robots/degrees';
import { colourOf } from '../../../robots/figure/paints';
import type { Playback, Plot as Plotted } from '../../../robots/model/study';
import { Section } from '../../controls/Section';
import { Plot, type Stroke } from '../../drive/plots/Plot';
import { useUnits } from '../../shown';
import { formatNumber } from '../../text/numbers';
import { withUnit } from '../quantities';
import shared from '../robots.module.css';
import { DownloadTable } from './DownloadTable';
import { Playhead } from './Playhead';
import styles from './studies.module.css';

/** After so many curves the legs' colours come round again, and the curves are dashed. */
const COLOURS = 6;

const tokenOf = (curve: number): string => `--curve-${curve % COLOURS}`;

const PALETTE: CSSProperties = Object.fromEntries(
  Array.from({ length: COLOURS }, (_, curve) => [tokenOf(curve), colourOf(curve)]),
);

/** The samples that have a place on the axis, in rising order. */
function drawingOf({ along, curves }: Plotted): { across: number[]; strokes: Stroke[] } {
  const samples = along.values
    .flatMap((value, index) => (value === null ? [] : { at: toFile(value, along), index }))
    .sort((a, b) => a.at - b.at);
  const strokes = curves.map((curve, order) => ({
    colour: tokenOf(order),
    dashed: order >= COLOURS,
    values: samples.map(({ index }) => curve.values[index]).map((value) => value && toFile(value, curve)),
  }));
  return { across: samples.map(({ at }) => at), strokes };
}

interface ReportPlotProps {
  readonly plot: Plotted;
  readonly playback: Playback | undefined;
  readonly stale: boolean;
}

export function ReportPlot({ plot, playback, stale }: ReportPlotProps): ReactElement {
  const units = useUnits();
  const { across, strokes } = useMemo(() => drawingOf(plot), [plot]);
  const [first, last] = [across.at(0), across.at(-1)].map((end) => formatNumber(end ?? 0));
  return (
    <Section
      title={plot.title}
      aside={<DownloadTable title={plot.title} part={{ plots: [plot] }} stale={stale} />}
    >
      <div className={styles.plot} style={PALETTE}>
        <Plot label={plot.title} {...{ across, strokes }} />
        {playback?.along.label === plot.along.label && (
          <Playhead playback={playback} from={across.at(0) ?? 0} to={across.at(-1) ?? 0} />
        )}
      </div>
      <p className={styles.scale}>
        <span>{first}</span>
        {withUnit(plot.along.label, plot.along, units)}
        <span>{last}</span>
      </p>
      <ul className={styles.legend}>
        {plot.curves.map((curve, order) => (
          <li key={order}>
            <i className={shared.swatch} style={{ background: colourOf(order % COLOURS) }} />
            {withUnit(curve.label, curve, units)}
          </li>
        ))}
      </ul>
    </Section>
  );
}
