import type { ReactElement } from 'react';
import type { Convention } from '../../../design/motion/task';
import { Segmented } from '../../controls/Segmented';
import styles from './polynomial.module.css';

const CONVENTIONS: readonly { readonly value: Convention; readonly name: string }[] = [
  { value: 'minus', name: '1 − ½εv' },
  { value: 'plus', name: '1 + ½εv' },
];

interface ConventionSwitchProps {
  readonly label: string;
  readonly value: Convention;
  readonly onChange: (convention: Convention) => void;
}

/** The two signs of ε. One formula read with either gives mirror images. */
export function ConventionSwitch(props: ConventionSwitchProps): ReactElement {
  return (
    <div className={styles.convention}>
      <span aria-hidden>{props.label}</span>
      <Segmented options={CONVENTIONS} {...props} />
    </div>
  );
}
