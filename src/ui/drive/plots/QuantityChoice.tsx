import type { ReactElement } from 'react';
import { Segmented } from '../../controls/Segmented';
import { useSettled } from '../../settled';
import styles from './plots.module.css';
import { chooseQuantity, offeredFor, useQuantity } from './quantities';

export default function QuantityChoice(): ReactElement {
  const solved = useSettled();
  const options = offeredFor(solved).map((value) => ({ value, name: value.name }));
  return (
    <div className={styles.choice}>
      <Segmented label="Plotted" options={options} value={useQuantity(solved)} onChange={chooseQuantity} />
    </div>
  );
}
