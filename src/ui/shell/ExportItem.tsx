import { Menu } from '@base-ui/react/menu';
import type { ReactElement } from 'react';
import styles from './ExportMenu.module.css';

export interface ExportItemProps {
  readonly label: string;
  readonly description: string;
  /** Why it cannot be had. */
  readonly hindrance?: string;
  readonly disabled?: boolean;
  readonly onClick: () => Promise<void>;
}

export function ExportItem({
  label,
  description,
  hindrance,
  disabled,
  onClick,
}: ExportItemProps): ReactElement {
  return (
    <Menu.Item
      className={styles.item}
      disabled={disabled || hindrance !== undefined}
      onClick={() => void onClick()}
    >
      <strong>{label}</strong> <span>{hindrance ?? description}</span>
    </Menu.Item>
  );
}
