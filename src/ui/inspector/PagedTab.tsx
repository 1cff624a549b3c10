import { type ReactElement, type ReactNode, useRef } from 'react';
import { Tabs } from '../controls/Tabs';
import { useStale } from '../settled';
import styles from './PagedTab.module.css';

interface PagedTabProps<Name> {
  readonly label: string;
  readonly names: readonly Name[];
  readonly current: Name;
  readonly onChange: (name: Name) => void;
  readonly children: ReactNode;
}

/** A tab of the inspector with pages of its own. It fades while a drag moves on from what it shows. */
export function PagedTab<Name extends string>({ onChange, ...tabs }: PagedTabProps<Name>): ReactElement {
  const tab = useRef<HTMLDivElement>(null);
  function turnTo(page: Name): void {
    onChange(page);
    // The pages share the inspector's scrolling, and each is to open at its top.
    tab.current?.parentElement?.scrollTo({ top: 0 });
  }
  return (
    <div ref={tab} className={styles.tab} aria-busy={useStale()}>
      <Tabs {...tabs} look="inline" onChange={turnTo} />
    </div>
  );
}
