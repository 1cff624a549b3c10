import { CircleCheck, CircleDashed, CircleHelp, CircleMinus, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShown, useUnits } from '../shown';
import { checksOf, statusOf } from './claims';
import styles from './Summary.module.css';

const ICONS = {
  good: CircleCheck,
  bad: CircleX,
  doubtful: CircleHelp,
  waiting: CircleDashed,
  absent: CircleMinus,
};

export function Summary(): ReactElement {
  const state = useShown();
  const units = useUnits();
  return (
    <div className={styles.summary}>
      <p role="status" className={styles.status} aria-busy={state.phase === 'following'}>
        {statusOf(state, units)}
      </p>
      <ul className={styles.checks} aria-label="Checks">
        {checksOf(state, units).map(({ tone, text }, index) => {
          const Icon = ICONS[tone];
          return (
            <li key={index} data-tone={tone}>
              <Icon />
              {text}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
