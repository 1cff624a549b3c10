import { type ReactElement, useEffect, useRef } from 'react';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { useTheme } from '../../../store/theme';
import { formatNumber } from '../../text/numbers';
import styles from './plots.module.css';

export interface Stroke {
  /** A null breaks the curve, and an undefined value is passed over. */
  readonly values: ArrayLike<number | null | undefined>;
  /** The name of a token, such as `--accent`. */
  readonly colour: string;
  readonly dashed?: boolean;
  readonly width?: number;
  /** Marks the values, and draws no curve. */
  readonly dots?: boolean;
}

/** All of it must keep its identity, or the plot is drawn again. */
interface PlotProps {
  readonly label: string;
  /** Rising. The first and the last are the edges of the parent, and the scale stands outside it, to the left. */
  readonly across: ArrayLike<number>;
  readonly strokes: readonly Stroke[];
  /** Lets the scale leave out zero, for a quantity whose zero means nothing. */
  readonly tight?: boolean;
}

/* In pixels. The first two are the style sheet's too. */
const SCALE_WIDTH = 44;
const MARGIN = 6;
const TICK_SPACE = 22;
const LINE_WIDTH = 1.5;
const DOT_SIZE = 6;

/** The share of the values' span that stays free above and below them. */
const HEADROOM = 0.06;

const PREFIXES = [
  { size: 1e9, letter: 'G' },
  { size: 1e6, letter: 'M' },
  { size: 1e3, letter: 'k' },
];

/** Short enough for the scale, which would cut off a long number's sign. */
function tickText(tick: number): string {
  const prefix = PREFIXES.find(({ size }) => Math.abs(tick) >= size);
  return prefix ? `${formatNumber(tick / prefix.size)}${prefix.letter}` : formatNumber(tick);
}

/** Always with zero, so that a quantity that hardly changes looks it. */
function rangeOf(_: UPlot, least: number, most: number): UPlot.Range.MinMax {
  const [low, high] = [Math.min(least, 0), Math.max(most, 0)];
  const room = HEADROOM * (high - low) || 1;
  return [low < 0 ? low - room : 0, high + room];
}

function optionsFor(frame: HTMLElement, strokes: readonly Stroke[], tight: boolean): UPlot.Options {
  const style = getComputedStyle(frame);
  const paint = (token: string): string => style.getPropertyValue(token);
  return {
    width: frame.clientWidth,
    height: frame.clientHeight,
    padding: [MARGIN, 0, MARGIN, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: tight ? {} : { range: rangeOf } },
    axes: [
      { show: false },
      {
        size: SCALE_WIDTH,
        space: TICK_SPACE,
        gap: 6,
        font: `10px ${style.fontFamily}`,
        stroke: paint('--text-muted'),
        ticks: { show: false },
        grid: { stroke: paint('--border'), width: 1 },
        values: (_, ticks) => ticks.map(tickText),
      },
    ],
    series: [
      {},
      ...strokes.map(({ colour, dashed, dots, width = LINE_WIDTH }) => ({
        stroke: paint(colour),
        width: dots ? 0 : width,
        dash: dashed ? [5 * devicePixelRatio, 4 * devicePixelRatio] : undefined,
        pxAlign: false,
        points: { show: dots ?? false, size: DOT_SIZE, fill: paint(colour) },
      })),
    ],
  };
}

/** Curves and their scale, filling a positioned parent. What moves over them is the parent's, so they rest. */
export function Plot({ label, across, strokes, tight = false }: PlotProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const frame = element.current;
    if (!frame) return undefined;
    const data: UPlot.AlignedData = [Array.from(across), ...strokes.map(({ values }) => Array.from(values))];
    let plot: UPlot | undefined;
    const draw = (): void => {
      plot?.destroy();
      plot = new UPlot(optionsFor(frame, strokes, tight), data, frame);
    };
    // An observer also reports the size that it finds, which makes the first drawing.
    const sizes = new ResizeObserver(draw);
    sizes.observe(frame);
    const unsubscribe = useTheme.subscribe(draw);
    return () => {
      sizes.disconnect();
      unsubscribe();
      plot?.destroy();
    };
  }, [across, strokes, tight]);
  return <div ref={element} className={styles.canvas} role="img" aria-label={label} />;
}
