import { create } from 'zustand';

/** A message about something the user did, apart from the result: a file that would not open, say. */
export interface Notice {
  readonly id: number;
  readonly tone: 'info' | 'error';
  readonly text: string;
}

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

let nextId = 0;

export function notify(tone: Notice['tone'], text: string): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text), { id: nextId++, tone, text }],
  }));
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
