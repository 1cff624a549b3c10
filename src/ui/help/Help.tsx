import { X } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { useShortcuts } from '../commands/shortcuts';
import { Button, IconButton } from '../controls/Button';
import { Boundary } from '../recovery/Boundary';
import { endOffer, HELP_COMMANDS, useHelp } from './state';
import styles from './Help.module.css';
import { landmark } from './landmarks';

const Palette = lazy(() => import('./palette/Palette'));
const Tour = lazy(() => import('./tour/Tour'));

const SHORTCUTS = Object.values(HELP_COMMANDS);

/** The button that was pressed goes with the offer, so the focus needs a new place. */
function skipTour(): void {
  endOffer();
  landmark('help')?.focus();
}

/** Stands in the header's spare room, where it covers nothing, and moves no button when it goes. */
export function TourOffer(): ReactNode {
  const offering = useHelp((state) => state.offering);
  if (!offering) return null;
  return (
    <div className={styles.offer}>
      <Button aria-label={HELP_COMMANDS.tour.label} onClick={HELP_COMMANDS.tour.run}>
        Tour
      </Button>
      <IconButton label="Skip the tour" icon={X} onClick={skipTour} />
    </div>
  );
}

/** The header's Help button, and what it opens. */
export function Help(): ReactElement {
  const { showing, offering } = useHelp();
  useShortcuts(SHORTCUTS);
  return (
    <div className={styles.help} data-offering={offering || undefined}>
      <CommandButton command={HELP_COMMANDS.palette} />
      <Boundary name="Help" place="middle">
        {showing === 'palette' && <Palette />}
        {showing === 'tour' && <Tour />}
      </Boundary>
    </div>
  );
}
