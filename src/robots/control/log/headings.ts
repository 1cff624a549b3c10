/* What the heading of a log's column means: "time_ms", "Slider 2 actual (mm)", "err3 [µm]", "q1_ref". */
import type { Variable } from '../../model/robot';

export type Role = 'position' | 'desired' | 'actual' | 'error' | 'speed' | 'acceleration';

export type Meaning =
  | { readonly role: 'time' }
  /** `input` is an index, which may lie beyond the robot's inputs. */
  | { readonly role: Role; readonly input: number; readonly measured: boolean };

const TIME = /^(t|time|times|timestamp|elapsed|elapsedtime|seconds)$/;
const DESIRED = 'desired|des|reference|ref|commanded|command|cmd|setpoint|set|sp|target|demand|nominal|d';
const ACTUAL = 'actual|act|measured|meas|feedback|fb|encoder|real|m';
const FILLER = 'position|pos|angle|joint|axis|motor|input|following|tracking|of|rho|theta|ρ|θ|q|j';
const KINDS = {
  acceleration: 'acceleration|accel|acc|ddot|a',
  speed: 'velocity|vel|speed|rate|dot|v',
  error: 'error|err|deviation|e',
} as const;

/** Headings are often written without spaces. Longer words are tried first, so that "act" is not read as "a". */
const WORD = new RegExp(
  [DESIRED, ACTUAL, FILLER, ...Object.values(KINDS)]
    .flatMap((words) => words.split('|'))
    .toSorted((a, b) => b.length - a.length)
    .join('|'),
  'gy',
);

const UNIT_SUFFIX =
  /[\s_/,]+(?:in\s+)?((?:[mcuμn]?m|in|inch|m?rad|deg|°|counts)(?:[_/]s\^?2?|\/min)?|[muμn]?s|sec)$/;

const squeezed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The unit stands in brackets, or last. */
export function nameAndUnit(heading: string): { name: string; unit?: string } {
  const text = heading.normalize('NFKC').toLowerCase().trim();
  const found = /[([]\s*([^)\]]*\p{L}[^)\]]*?|°[^)\]]*?)\s*[)\]]/u.exec(text) ?? UNIT_SUFFIX.exec(text);
  return { name: squeezed(found ? text.replace(found[0], '') : text), unit: found?.[1] };
}

/** Undefined for a column that is about something else. */
export function meaningOf(name: string, inputs: readonly Variable[]): Meaning | undefined {
  if (TIME.test(name)) return { role: 'time' };
  const named = inputs.flatMap((variable, input) =>
    [variable.label, variable.name].map((text) => ({ input, text: squeezed(text) })),
  );
  const numbered = (/\d+/.exec(name) ?? []).map((text) => ({ input: Number(text) - 1, text }));
  for (const { input, text } of [...named, ...numbered]) {
    const at = name.indexOf(text);
    const words = at < 0 ? undefined : wordsOf([name.slice(0, at), name.slice(at + text.length)]);
    if (words) return meaningOfWords(words, input);
  }
  return undefined;
}

/** Undefined unless every part is made of known words. */
function wordsOf(parts: readonly string[]): string[] | undefined {
  const words = parts.flatMap((part) => part.match(WORD) ?? []);
  return words.join('') === parts.join('') ? words : undefined;
}

function meaningOfWords(words: readonly string[], input: number): Meaning | undefined {
  const has = (choices: string): boolean => choices.split('|').some((word) => words.includes(word));
  const kinds = (['error', 'speed', 'acceleration'] as const).filter((kind) => has(KINDS[kind]));
  // Such as the error of a speed.
  if (kinds.length > 1) return undefined;
  const measured = has(ACTUAL);
  const position = has(DESIRED) ? 'desired' : measured ? 'actual' : 'position';
  return { role: kinds.at(0) ?? position, input, measured };
}
