import { create } from 'zustand';

export const TABS = ['Linkage', 'Build', 'Make', 'Drive'] as const;
type Tab = (typeof TABS)[number];

export const useTab = create<Tab>(() => 'Linkage');

export const openTab = (tab: Tab): void => useTab.setState(tab, true);
