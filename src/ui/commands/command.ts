import type { LucideIcon } from 'lucide-react';

/** Something the user can do, described once for its button, its tooltip and its keys. */
export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  /** Such as `Ctrl+Shift+Z`, where Ctrl also stands for ⌘. The first is the one shown. */
  readonly shortcuts?: readonly string[];
  /** Whether the shortcuts work in a text field too. By default the field keeps its keys. */
  readonly whileTyping?: boolean;
  /** Whether it takes the focus and gives it back, so that a text field need not be left first. */
  readonly borrowsFocus?: boolean;
  /** Whether holding the keys down runs it again and again. */
  readonly repeats?: boolean;
  readonly available?: () => boolean;
  /** For a setting that is on or off. */
  readonly pressed?: () => boolean;
  readonly run: () => void;
}

export const isAvailable = (command: Command): boolean => command.available?.() ?? true;
