import { Menu } from '@base-ui/react/menu';
import { Download, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Design } from '../../design/design';
import { EXPORT_FORMATS, type ExportFormat } from '../../formats/exports';
import { useDesign } from '../../store/design';
import { canHaveBodies } from '../../store/edits/choices';
import { exportResult } from '../../store/files';
import { type ResultState, selectFinal } from '../../store/result';
import { Button } from '../controls/Button';
import { useShown } from '../shown';
import styles from './ExportMenu.module.css';

const FORMATS = Object.keys(EXPORT_FORMATS) as ExportFormat[];

export function ExportMenu(): ReactElement {
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger
        render={
          <Button look="primary" icon={Download}>
            Export
          </Button>
        }
      />
      <Menu.Portal>
        <Menu.Positioner align="end" sideOffset={6} role="region" aria-label="Export formats">
          <Menu.Popup className={styles.menu}>
            <Formats />
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Portal>
    </Menu.Root>
  );
}

const hasNoLinkage = ({ phase, solution }: ResultState): boolean =>
  phase === 'failed' || phase === 'stopped' || (phase === 'done' && solution?.outcome !== 'solved');

function cautionOf(state: ResultState): string | undefined {
  if (hasNoLinkage(state)) return 'There is no linkage to export.';
  if (state.phase !== 'done') return 'Still solving. The download starts when the result is final.';
  const verdict = selectFinal(state)?.build?.clearance?.verdict;
  if (verdict === 'collides') return 'The bodies collide: built as they are, they would jam.';
  return verdict === 'undecided' ? 'The bodies are not proved clear, and may collide.' : undefined;
}

function whyNoBodies(design: Design, scissor: boolean): string | undefined {
  if (scissor || !canHaveBodies(design)) return 'Needs bars and pins, which scissors do not have yet';
  return design.bodies ? undefined : 'Needs bars and pins: turn them on under Build';
}

function Formats(): ReactElement {
  const caution = useShown(cautionOf);
  const noLinkage = useShown(hasNoLinkage);
  const scissor = useShown((state) => selectFinal(state)?.chosen.kind === 'scissor');
  const noBodies = useDesign(({ design }) => whyNoBodies(design, scissor));
  return (
    <Menu.Group>
      {caution && (
        <Menu.GroupLabel className={styles.caution}>
          <TriangleAlert />
          {caution}
        </Menu.GroupLabel>
      )}
      {FORMATS.map((format) => {
        const { label, description, needsBodies } = EXPORT_FORMATS[format];
        const lacksBodies = needsBodies && noBodies !== undefined;
        return (
          <Menu.Item
            key={format}
            className={styles.item}
            disabled={noLinkage || lacksBodies}
            onClick={() => void exportResult(format)}
          >
            <strong>{label}</strong> <span>{lacksBodies ? noBodies : description}</span>
          </Menu.Item>
        );
      })}
    </Menu.Group>
  );
}
