import type { ReactElement } from 'react';
import { useTheme } from '../../store/theme';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { Examples } from '../gallery/Examples';
import { Help, TourOffer } from '../help/Help';
import { MyDesigns } from '../library/MyDesigns';
import { DesignName } from './DesignName';
import { ExportMenu } from './ExportMenu';
import styles from './Header.module.css';
import { WorkbenchTabs } from './WorkbenchTabs';

export function Header(): ReactElement {
  const dark = useTheme(({ theme }) => theme === 'dark');
  return (
    <header className={styles.header}>
      <h1 className={styles.wordmark}>
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" width={24} height={24} />
        <span>Linkwright</span>
      </h1>
      <WorkbenchTabs />
      <DesignName />
      <div className={styles.group}>
        <TourOffer />
        <Examples />
        <MyDesigns />
        <CommandButton command={COMMANDS.open} worded />
        <CommandButton command={COMMANDS.save} worded />
        <CommandButton command={COMMANDS.share} worded />
      </div>
      <div className={styles.group}>
        <CommandButton command={COMMANDS.undo} />
        <CommandButton command={COMMANDS.redo} />
        <CommandButton command={dark ? COMMANDS.light : COMMANDS.dark} />
        <Help />
      </div>
      <ExportMenu />
    </header>
  );
}
