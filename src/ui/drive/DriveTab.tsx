import { type ReactElement, useRef } from 'react';
import { create } from 'zustand';
import type { Solved } from '../../design/solution';
import { Note, Section } from '../controls/Section';
import { Tabs } from '../controls/Tabs';
import styles from './drive.module.css';
import { MountingPage } from './MountingPage';
import { PositionPage } from './position/PositionPage';
import { useSettled, useStale } from './settled';
import { TrajectoryPage } from './trajectory/TrajectoryPage';

const PAGES = {
  Position: PositionPage,
  Trajectory: TrajectoryPage,
  Mounting: MountingPage,
} satisfies Record<string, (props: { readonly solved: Solved }) => ReactElement>;

type PageName = keyof typeof PAGES;
const PAGE_NAMES = Object.keys(PAGES) as PageName[];

/** Outlasts the tab, which then opens where it was left. */
const usePage = create<PageName>(() => 'Position');

export default function DriveTab(): ReactElement {
  const [solved, stale, name] = [useSettled(), useStale(), usePage()];
  const tab = useRef<HTMLDivElement>(null);

  function turnTo(page: PageName): void {
    usePage.setState(page, true);
    // The pages share the inspector's scrolling, and each is to open at its top.
    tab.current?.parentElement?.scrollTo({ top: 0 });
  }

  if (!solved) {
    return (
      <Section title="Nothing to drive yet">
        <Note>Angles, trajectories and the mounting appear here once there is a linkage.</Note>
      </Section>
    );
  }
  const Page = PAGES[name];
  return (
    <div ref={tab} className={styles.tab} aria-busy={stale}>
      <Tabs label="Drive" look="inline" names={PAGE_NAMES} current={name} onChange={turnTo}>
        <Page solved={solved} />
      </Tabs>
    </div>
  );
}
