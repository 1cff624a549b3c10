import { Menu } from '@base-ui/react/menu';
import { Download, LoaderCircle } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { useExporting } from '../../store/files';
import { workbenchOf } from '../../store/workbenches';
import { Button } from '../controls/Button';
import { Boundary } from '../recovery/Boundary';
import { useShownDesign } from '../shown';
import styles from './ExportMenu.module.css';
import { WORKBENCHES } from './workbenches';

const ExportFormats = lazy(() => import('./ExportFormats'));

export function ExportMenu(): ReactElement {
  const { running, share } = useExporting();
  const Formats = WORKBENCHES[useShownDesign(workbenchOf)].views?.Exports ?? ExportFormats;
  const progress = share === undefined ? '…' : ` ${Math.round(100 * share)} %`;
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger
        render={
          <Button
            look="primary"
            icon={running > 0 ? LoaderCircle : Download}
            aria-label="Export"
            aria-busy={running > 0}
          >
            {running > 0 ? `Exporting${progress}` : 'Export'}
          </Button>
        }
      />
      <Menu.Portal>
        <Menu.Positioner align="end" sideOffset={6} role="region" aria-label="Export formats">
          <Menu.Popup className={styles.menu}>
            <Boundary name="The list of formats">
              <Formats />
            </Boundary>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Portal>
    </Menu.Root>
  );
}
