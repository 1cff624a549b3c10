import { type ReactNode, useMemo } from 'react';
import { hasBalls } from '../../linkage/linkage';
import { hasSliders } from '../../linkage/ungeared/travel';
import { TURN } from '../../math/angle';
import { selectSolved } from '../../store/result';
import { useView } from '../../store/view';
import { useShown } from '../shown';
import { formatNumber } from '../text/numbers';
import { curveName, type SpeedCurve, speedCurves } from './speed-curves';
import styles from './Timeline.module.css';

/** Curves after the drive's own take these dashes in turn. */
const DASHES = ['none', '5 3', '1 3'];

const LEGEND_LINES = 3;

export function SpeedPlot(): ReactNode {
  const linkage = useShown((state) => selectSolved(state)?.chosen.linkage);
  const hovered = useView((view) => (view.hovered?.kind === 'hinge' ? view.hovered.index : -1));
  const curves = useMemo(() => linkage && speedCurves(linkage), [linkage]);
  if (!linkage || !curves?.length) return null;

  const strokeOf = ({ joints }: SpeedCurve, index: number): Record<string, string | true | undefined> => ({
    'data-lit': joints.includes(hovered) || undefined,
    'data-drive': joints.includes(linkage.drive) || undefined,
    strokeDasharray: DASHES[Math.max(0, index - 1) % DASHES.length],
  });
  const named = curves.length > LEGEND_LINES ? curves.slice(0, LEGEND_LINES - 1) : curves;
  const others = curves.slice(named.length);
  return (
    <>
      <svg
        viewBox={`0 -1.15 ${TURN} 2.3`}
        preserveAspectRatio="none"
        role="img"
        aria-label="Joint speeds over the cycle"
      >
        {curves.map((curve, index) => (
          <polyline key={index} points={curve.points} {...strokeOf(curve, index)} />
        ))}
      </svg>
      <ul className={styles.legend} aria-label="Peak speeds">
        <li>{hasSliders(linkage) || hasBalls(linkage) ? 'Hinge speeds' : 'Joint speeds'}</li>
        {named.map((curve, index) => (
          <li key={index}>
            <svg aria-hidden>
              <polyline points="0,5 14,5" {...strokeOf(curve, index)} />
            </svg>
            {curveName(linkage, curve.joints)}
            <b>{formatNumber(curve.peak, 2)}×</b>
          </li>
        ))}
        {others.length > 0 && (
          <li>
            {others.length} more, up to<b>{formatNumber(Math.max(...others.map(({ peak }) => peak)), 2)}×</b>
          </li>
        )}
      </ul>
    </>
  );
}
