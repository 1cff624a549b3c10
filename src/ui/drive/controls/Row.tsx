import type { ReactElement, ReactNode } from 'react';
import styles from '../drive.module.css';

/** A name, and beside it fields that share the rest of the line. Each field carries its own label. */
export function Row({
  name,
  children,
}: {
  readonly name: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div className={styles.row}>
      <span aria-hidden>{name}</span>
      <div className={styles.side}>{children}</div>
    </div>
  );
}
