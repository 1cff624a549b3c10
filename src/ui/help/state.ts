import { CircleHelp, Signpost } from 'lucide-react';
import { create } from 'zustand';
import type { Command } from '../commands/command';

const OFFER_KEY = 'linkwright.tour-offered';

interface HelpState {
  readonly showing?: 'palette' | 'tour';
  /** Whether the tour is still on offer: until it is taken or skipped, or Help is opened. */
  readonly offering: boolean;
}

function wasOffered(): boolean {
  try {
    return localStorage.getItem(OFFER_KEY) !== null;
  } catch {
    return false;
  }
}

export const useHelp = create<HelpState>(() => ({ offering: !wasOffered() }));

export function endOffer(): void {
  useHelp.setState({ offering: false });
  try {
    localStorage.setItem(OFFER_KEY, 'yes');
  } catch {
    // Where storage is blocked the offer stays away until the page is closed.
  }
}

function show(showing: HelpState['showing']): void {
  endOffer();
  useHelp.setState({ showing });
}

export const closeHelp = (): void => show(undefined);

export const HELP_COMMANDS = {
  palette: {
    label: 'Help',
    icon: CircleHelp,
    shortcuts: ['Ctrl+K'],
    whileTyping: true,
    borrowsFocus: true,
    run: () => show(useHelp.getState().showing === 'palette' ? undefined : 'palette'),
  },
  tour: { label: 'Take the tour', icon: Signpost, run: () => show('tour') },
} as const satisfies Record<string, Command>;
