import { type ReactElement, useMemo } from 'react';
import type { Pair } from '../../../four-bar/function/target';
import { Plot, type Stroke } from '../../drive/plots/Plot';
import { formatNumber } from '../../text/numbers';
import styles from './function.module.css';

export interface Trace extends Omit<Stroke, 'values'> {
  readonly name: string;
  readonly points: readonly Pair[];
}

interface GraphProps {
  readonly label: string;
  /** Must keep its identity. */
  readonly traces: readonly Trace[];
  readonly unit: string;
}

/** Traces over the input, each with inputs of its own. */
export function Graph({ label, traces, unit }: GraphProps): ReactElement {
  const { across, strokes } = useMemo(() => {
    const inputs = [...new Set(traces.flatMap(({ points }) => points.map(([input]) => input)))];
    inputs.sort((a, b) => a - b);
    const strokeOf = (trace: Trace): Stroke => {
      const outputs = new Map(trace.points);
      // Unlike a null, an undefined value does not break the curve.
      return { ...trace, values: inputs.map((input) => outputs.get(input)) };
    };
    return { across: inputs, strokes: traces.map(strokeOf) };
  }, [traces]);
  return (
    <figure className={styles.graph}>
      <figcaption>
        {traces.map(({ name, colour, dashed, dots }) => (
          <span key={name}>
            <i data-look={dots ? 'dots' : dashed && 'dashed'} style={{ color: `var(${colour})` }} />
            {name}
          </span>
        ))}
      </figcaption>
      <div className={styles.plot}>
        <Plot label={label} across={across} strokes={strokes} tight />
      </div>
      <div className={styles.axis}>
        <span>{`${formatNumber(across[0])}${unit}`}</span>
        <span>input</span>
        <span>{`${formatNumber(across[across.length - 1])}${unit}`}</span>
      </div>
    </figure>
  );
}
