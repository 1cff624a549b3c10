import { useEffect } from 'react';
import { type Command, isAvailable } from './command';

const TEXT_FIELD = 'input:not([type=range], [type=checkbox], [type=radio]), textarea';
const PRESSED_BY_SPACE = 'button, [role=switch]';
const POPUP = '[role=dialog], [role=menu]';

function shortcutOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

/** Whether the focus is in a text field or a popup, which keep their keys. */
export const isTyping = (focused: Element): boolean => focused.closest(`${TEXT_FIELD}, ${POPUP}`) !== null;

/** Whether the focused element has its own use for the keys. */
function keepsKeys(focused: Element, shortcut: string, command: Command): boolean {
  if (isTyping(focused)) return !command.whileTyping;
  return shortcut === 'Space' && focused.matches(PRESSED_BY_SPACE);
}

export function useShortcuts(commands: readonly Command[]): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      // A browser that fills in a field by itself sends this event with no key.
      if (event.defaultPrevented || !event.key || !(event.target instanceof HTMLElement)) return;
      const shortcut = shortcutOf(event);
      const command = commands.find((one) => one.shortcuts?.includes(shortcut) && isAvailable(one));
      if (!command || keepsKeys(event.target, shortcut, command)) return;
      event.preventDefault();
      if (event.repeat && !command.repeats) return;
      // Leaving a field applies what was typed in it, which Save must not miss.
      if (event.target.matches(TEXT_FIELD) && !command.borrowsFocus) event.target.blur();
      command.run();
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [commands]);
}

/** A shortcut as this computer's keyboard labels it. */
export function describeShortcut(shortcut: string): string {
  return navigator.userAgent.includes('Mac')
    ? shortcut.replace('Ctrl+', '⌘').replace('Shift+', '⇧')
    : shortcut;
}
