import type { ReactElement } from 'react';
import { linkColour } from '../../linkage/colours';
import type { Linkage } from '../../linkage/linkage';
import { jointName } from '../text/names';
import styles from './tables.module.css';

export interface JointProps {
  readonly linkage: Linkage;
  readonly joint: number;
}

/** A joint's name, beside the colours of the two links that it joins. */
export function JointLabel({ linkage, joint }: JointProps): ReactElement {
  const [first, second] = linkage.joints[joint].links.map((link) => linkColour(linkage, link));
  return (
    <span className={styles.joint}>
      <span
        className={styles.swatch}
        style={{ background: `linear-gradient(90deg, ${first} 50%, ${second} 50%)` }}
      />
      {jointName(linkage, joint)}
    </span>
  );
}
