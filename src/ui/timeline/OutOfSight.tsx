import type { ReactElement } from 'react';
import type { Linkage } from '../../linkage/linkage';
import { cycleAngles } from '../../linkage/place';
import { hasEscapes, runsInSight } from '../../linkage/ungeared/travel';
import { TURN } from '../../math/angle';
import { along } from './drive-angle';
import styles from './Timeline.module.css';

const STEPS_PER_TURN = 90;

/** Hatches the stretches of the cycle in which a slider is on its way through infinity. */
export function OutOfSight({ linkage }: { readonly linkage: Linkage }): ReactElement[] {
  const runs = hasEscapes(linkage)
    ? runsInSight(linkage, [...cycleAngles(linkage, STEPS_PER_TURN), TURN])
    : [];
  return runs.slice(1).map(([to], index) => {
    const from = Math.max(...runs[index]);
    return (
      <div key={index} className={styles.away} style={{ left: along(from), width: along(to - from) }}>
        <span>through infinity</span>
      </div>
    );
  });
}
