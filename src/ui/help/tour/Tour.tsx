import { Popover } from '@base-ui/react/popover';
import { X } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { Button } from '../../controls/Button';
import { Note } from '../../controls/Section';
import { landmark } from '../landmarks';
import { closeHelp } from '../state';
import { Spotlight } from './Spotlight';
import { STOPS } from './stops';
import styles from './Tour.module.css';

/** The studio stays in use during the tour, so that each step can be tried: a press outside does not end it. */
function onOpenChange(_open: boolean, { reason }: Popover.Root.ChangeEventDetails): void {
  if (reason === 'escape-key' || reason === 'close-press') closeHelp();
}

export default function Tour(): ReactElement {
  const [index, setIndex] = useState(0);
  const next = useRef<HTMLButtonElement>(null);
  const { at, side, title, text } = STOPS[index];
  const last = index === STOPS.length - 1;
  return (
    <Popover.Root open onOpenChange={onOpenChange}>
      <Popover.Portal>
        <Spotlight on={at} />
        <Popover.Positioner anchor={landmark(at)} side={side} sideOffset={12} collisionPadding={12}>
          <Popover.Popup className={styles.card} initialFocus={next} finalFocus={() => landmark('help')}>
            <div className={styles.words} aria-live="polite">
              <Popover.Title>{title}</Popover.Title>
              <Popover.Description>{text}</Popover.Description>
            </div>
            <div className={styles.steps}>
              <Note>
                {index + 1} of {STOPS.length}
              </Note>
              <Button unavailable={index === 0} onClick={() => setIndex(index - 1)}>
                Back
              </Button>
              <Button ref={next} look="primary" onClick={last ? closeHelp : () => setIndex(index + 1)}>
                {last ? 'Done' : 'Next'}
              </Button>
            </div>
            <Popover.Close render={<Button icon={X} aria-label="End the tour" />} />
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  );
}
