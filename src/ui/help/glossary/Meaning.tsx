import { Tooltip } from '@base-ui/react/tooltip';
import type { ReactElement } from 'react';
import { GLOSSARY, type TermName } from './glossary';
import styles from './glossary.module.css';

interface MeaningProps {
  /** By which the term refers a screen reader to it. */
  readonly id: string;
  readonly term: TermName;
}

export default function Meaning({ id, term }: MeaningProps): ReactElement {
  return (
    <Tooltip.Portal>
      <Tooltip.Positioner align="start" sideOffset={6} collisionPadding={8} aria-hidden>
        <Tooltip.Popup className={styles.meaning}>
          <strong>{term}</strong>
          <p id={id}>{GLOSSARY[term]}</p>
        </Tooltip.Popup>
      </Tooltip.Positioner>
    </Tooltip.Portal>
  );
}
