import { Menu } from '@base-ui/react/menu';
import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { COPY_FORMS, type CopyForm } from '../../../design/motion/notation/copy';
import type { Sheet } from '../../../design/motion/notation/sheet';
import { notify } from '../../../store/notices';
import { Button } from '../../controls/Button';
import menu from '../../shell/ExportMenu.module.css';
import styles from './polynomial.module.css';

interface Offer {
  readonly form: CopyForm;
  readonly name: string;
  readonly note: string;
}

const OFFERS: readonly Offer[] = [
  { form: 'latex', name: 'LaTeX', note: 'With its norm and factors, for amsmath' },
  { form: 'maple', name: 'Maple', note: 'With its norm, and lists of factors' },
  { form: 'python', name: 'Python', note: 'For SymPy and rational-linkages' },
  { form: 'text', name: 'Text', note: 'The formula alone, to be typed here' },
];

async function copy(sheet: Sheet, { form, name }: Offer): Promise<void> {
  try {
    await navigator.clipboard.writeText(COPY_FORMS[form](sheet));
    notify('info', `Copied as ${name}.`);
  } catch {
    notify('error', 'The browser does not let this page write to the clipboard.');
  }
}

export function CopyMenu({ sheet, stale }: { readonly sheet: Sheet; readonly stale: boolean }): ReactElement {
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger render={<Button icon={Copy}>Copy as</Button>} />
      <Menu.Portal>
        <Menu.Positioner align="end" sideOffset={6} role="region" aria-label="Notations">
          <Menu.Popup className={styles.menu}>
            {OFFERS.map((offer) => (
              <Menu.Item
                key={offer.form}
                className={menu.item}
                disabled={stale}
                onClick={() => void copy(sheet, offer)}
              >
                <strong>{offer.name}</strong>
                <span>{offer.note}</span>
              </Menu.Item>
            ))}
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Portal>
    </Menu.Root>
  );
}
