/** Input that cannot be used. The message is for the user: it names the cause and the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

const LONGEST_QUOTE = 40;

/** A piece of the user's text for a message: quoted, short, and with control characters spelled out. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
