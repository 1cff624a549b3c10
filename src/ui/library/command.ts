import { LibraryBig } from 'lucide-react';
import { create } from 'zustand';
import type { Command } from '../commands/command';

export const useLibraryShown = create<boolean>(() => false);

export const MY_DESIGNS: Command = {
  label: 'My designs',
  icon: LibraryBig,
  run: () => useLibraryShown.setState(true),
};
