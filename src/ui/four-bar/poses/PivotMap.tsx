import { type PointerEvent, type ReactElement, useEffect } from 'react';
import type { PlanarPose, Point } from '../../../four-bar/dyads/plane';
import type { Window } from '../../../four-bar/dyads/supply';
import { beginGesture, endGesture, useDesign } from '../../../store/design';
import styles from './PivotMap.module.css';

const VERDICTS = { defect: 'Defect', rocker: 'Rocker', crank: 'Crank' } as const;

export interface Dot {
  readonly at: Point;
  readonly verdict: keyof typeof VERDICTS;
}

interface PivotMapProps {
  readonly window: Window;
  readonly dots: readonly Dot[];
  /** Whether the dots run together into a curve. */
  readonly dense: boolean;
  readonly poses: readonly PlanarPose[];
  readonly moved: Point | undefined;
  readonly held: Point | undefined;
  readonly onPick: (place: Point) => void;
}

/** Half the drawing's side, in its own units. */
const HALF = 125;

function release(): void {
  if (useDesign.getState().gesture?.kind === 'value') endGesture();
}

export function PivotMap({
  window: { middle, half },
  dots,
  dense,
  poses,
  moved,
  held,
  onPick,
}: PivotMapProps): ReactElement {
  useEffect(() => release, []);
  const drawn = ([x, y]: Point): Point => [((x - middle[0]) * HALF) / half, ((middle[1] - y) * HALF) / half];
  const dotted = (places: readonly Point[]): string =>
    places
      .map(drawn)
      .filter((place) => place.every((part) => Math.abs(part) <= HALF))
      .map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}h0`)
      .join('');

  function pick({ currentTarget, clientX, clientY }: PointerEvent): void {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    onPick([
      middle[0] + half * ((2 * (clientX - left)) / width - 1),
      middle[1] - half * ((2 * (clientY - top)) / height - 1),
    ]);
  }
  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    beginGesture('value');
    pick(event);
  }

  return (
    <figure className={styles.map} data-dense={dense || undefined}>
      <svg
        viewBox={`${-HALF} ${-HALF} ${2 * HALF} ${2 * HALF}`}
        aria-label="Places for the fixed pivot"
        onPointerDown={press}
        onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && pick(event)}
        onLostPointerCapture={release}
      >
        {Object.keys(VERDICTS).map((verdict) => (
          <path
            key={verdict}
            data-verdict={verdict}
            d={dotted(dots.filter((dot) => dot.verdict === verdict).map(({ at }) => at))}
          />
        ))}
        {poses.map(({ position }, index) => (
          <text key={index} x={drawn(position)[0]} y={drawn(position)[1]}>
            {index + 1}
          </text>
        ))}
        {held && <circle className={styles.held} cx={drawn(held)[0]} cy={drawn(held)[1]} r={4.5} />}
        {moved && <circle className={styles.moved} cx={drawn(moved)[0]} cy={drawn(moved)[1]} r={7} />}
      </svg>
      <figcaption>
        {Object.entries(VERDICTS)
          .toReversed()
          .map(([verdict, name]) => (
            <span key={verdict} data-verdict={verdict}>
              {name}
            </span>
          ))}
      </figcaption>
    </figure>
  );
}
