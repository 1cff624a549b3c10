import { FormulaError, type Span } from '../../../math/formula/expression';

/** Some characters of the text, and where they stand in it. */
export interface Excerpt extends Span {
  readonly text: string;
}

export interface Line extends Excerpt {
  /** From 1. */
  readonly number: number;
}

const MOST_PIECES = 5000;
/** No robot is larger, and squares of squares stay far from overflow. */
const LARGEST = 1e9;
const QUOTED_CHARACTERS = 24;

/** The matches of a global pattern. */
export const excerptsOf = ({ text, from }: Excerpt, pattern: RegExp): Excerpt[] =>
  Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({
    text: found,
    from: from + index,
    to: from + index + found.length,
  }));

/** The lines that hold more than `comments`, trimmed. Comments become blanks, so that every span holds. */
export function linesOf(text: string, comments: RegExp): Line[] {
  return Array.from(text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)).flatMap(({ 1: whole, index }, count) => {
    const bare = whole.replace(comments, (comment) => ' '.repeat(comment.length));
    const kept = bare.trim();
    const from = index + bare.length - bare.trimStart().length;
    return kept ? [{ text: kept, from, to: from + kept.length, number: count + 1 }] : [];
  });
}

export const quoted = ({ text }: Excerpt): string =>
  `“${text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text}”`;

export function bounded(value: number, span: Span): number {
  if (!(Math.abs(value) <= LARGEST)) throw new FormulaError('This number is beyond a billion.', span);
  return value;
}

export function checkCount(pieces: number, span: Span): void {
  if (pieces > MOST_PIECES)
    throw new FormulaError(`A path has at most ${MOST_PIECES} moves. Check it in parts.`, span);
}
