/* What a fit adds to a pose's row. */
import { Pin } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { PoseFit } from '../../../design/solution';
import { useDesign } from '../../../store/design';
import { posesOf } from '../../../store/edits/poses';
import { posesTaskOf, toggleHeld } from '../../../store/edits/targets';
import { selectPoseFit, worstPose } from '../../../store/solving/pose-fit';
import { IconButton } from '../../controls/Button';
import { Note } from '../../controls/Section';
import { useShown, useShownDesign, useUnits } from '../../shown';
import { formatDegrees, formatInColumn } from '../../text/numbers';
import { taskSpan } from '../pose-at';
import styles from '../poses.module.css';

interface MissProps {
  readonly index: number;
}

/** None while the linkage on screen is still that of another list. */
function useFit(): PoseFit | undefined {
  const fit = useShown(selectPoseFit);
  const count = useShownDesign((design) => posesOf(design, 'pose').length);
  return fit?.misses.length === count ? fit : undefined;
}

const formatMiss = (length: number): string => formatInColumn(length, taskSpan(), 5);

/** The miss as a length, and as a bar that is full for the worst. */
export function MissInBrief({ index, otherwise }: MissProps & { readonly otherwise: ReactNode }): ReactNode {
  const fit = useFit();
  const units = useUnits();
  const miss = fit?.misses.at(index);
  if (!fit || !miss) return otherwise;
  const worst = worstPose(fit);
  const [text, most] = [formatMiss(miss.metric), fit.misses[worst].metric];
  const share = Number(text) > 0 ? miss.metric / most : 0;
  return (
    <span className={styles.miss} data-worst={(index === worst && share > 0) || undefined}>
      {text} {units}
      <span className={styles.bar}>
        <span style={{ scale: `${share} 1` }} />
      </span>
    </span>
  );
}

export function MissInFull({ index }: MissProps): ReactNode {
  const miss = useFit()?.misses.at(index);
  const units = useUnits();
  return (
    miss && (
      <Note>
        Missed by {formatMiss(miss.metric)} {units}: shifted {formatMiss(miss.distance)} {units} and turned{' '}
        {formatDegrees(miss.angle)}.
      </Note>
    )
  );
}

export function HoldPin({ index }: MissProps): ReactElement {
  const held = useDesign(({ design }) => posesTaskOf(design)?.held === index);
  return (
    <IconButton
      label={`Hold pose ${index + 1} exactly`}
      icon={Pin}
      aria-pressed={held}
      onClick={() => toggleHeld(index)}
    />
  );
}
