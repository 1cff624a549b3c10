import { Tooltip } from '@base-ui/react/tooltip';
import type { ReactElement, ReactNode } from 'react';
import styles from './popup.module.css';

interface TipProps {
  readonly text: ReactNode;
  readonly shortcut?: string;
  readonly children: ReactElement;
}

/** A tooltip for the eye. The element inside must carry its own name. */
export function Tip({ text, shortcut, children }: TipProps): ReactElement {
  return (
    <Tooltip.Root disableHoverablePopup>
      <Tooltip.Trigger render={children} />
      <Tooltip.Portal>
        <Tooltip.Positioner sideOffset={6} aria-hidden>
          <Tooltip.Popup className={styles.tip}>
            {text}
            {shortcut && <kbd>{shortcut}</kbd>}
          </Tooltip.Popup>
        </Tooltip.Positioner>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
