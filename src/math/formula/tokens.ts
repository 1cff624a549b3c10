import { type Decimal, FormulaError, type Span, type Vocabulary } from './expression';

export type Token = Span &
  (
    | ({ readonly kind: 'number' } & Decimal)
    | { readonly kind: 'name' | 'function'; readonly name: string }
    | { readonly kind: 'open' | 'close'; readonly shape: number }
    | { readonly kind: Operator | ',' | 'end' }
  );

type Operator = '+' | '-' | '*' | '/' | '^' | '√';

const OPERATORS: readonly (readonly [Operator, spellings: string])[] = [
  ['+', '+'],
  ['-', '-−–'],
  ['*', '*×·⋅∙'],
  ['/', '/÷∕⁄'],
  ['^', '^'],
  ['√', '√'],
];
const [OPENING, CLOSING] = ['([{', ')]}'];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const HINTS = new Map([
  [',', 'A comma has no meaning here. Write decimals with a point, as in 1.5.'],
  ['=', 'Type only what stands to the right of the equals sign.'],
]);

/** These keep exact arithmetic on a number cheap, and its value within the range of doubles. */
const [MAX_DIGITS, MAX_EXPONENT] = [100, 200];

const LEXEME =
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:e[-+−]?\d+)?)|(?<raised>⁻?[⁰¹²³⁴-⁹]+)|(?<vulgar>[¼-¾⅐-⅞])|(?<word>\p{L}+)|\*\*|\S/giu;

const DECLARED_LEXEME = new RegExp(
  String.raw`(?<declared>\p{L}[\p{L}\d_]*(?:\.[xyz](?![\p{L}\d_]))?|[°,])|${LEXEME.source}`,
  LEXEME.flags,
);

/** The last token is always the `end`. */
export function tokenise(text: string, vocabulary: Vocabulary): Token[] {
  const pattern = vocabulary.declared ? DECLARED_LEXEME : LEXEME;
  const tokens = [...text.matchAll(pattern)].flatMap(({ 0: lexeme, index, groups }): Token[] => {
    const span = { from: index, to: index + lexeme.length };
    if (groups?.declared) return [declaredToken(lexeme, span, vocabulary)];
    if (groups?.number) return [numberToken(lexeme, span, vocabulary.mostDigits)];
    if (groups?.raised) return superscriptTokens(lexeme, span);
    if (groups?.vulgar) return vulgarTokens(lexeme, span, text[index - 1] ?? '');
    if (groups?.word) return wordTokens(lexeme, span, vocabulary);
    return [symbolToken(lexeme, span)];
  });
  return [...tokens, { kind: 'end', from: text.length, to: text.length }];
}

function numberToken(lexeme: string, span: Span, mostDigits = MAX_DIGITS): Token {
  const [mantissa, power = '0'] = lexeme.replace('−', '-').split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = whole + fraction;
  if (digits.length > mostDigits) throw new FormulaError(`A number has at most ${mostDigits} digits.`, span);
  if (Math.abs(Number(power)) > MAX_EXPONENT) {
    throw new FormulaError(`A number’s exponent lies between -${MAX_EXPONENT} and ${MAX_EXPONENT}.`, span);
  }
  return { kind: 'number', digits: BigInt(digits), exponent: Number(power) - fraction.length, ...span };
}

function superscriptTokens(lexeme: string, span: Span): Token[] {
  const digits = lexeme.replace('⁻', '').replace(/./g, (digit) => String(SUPERSCRIPTS.indexOf(digit)));
  const sign: Token[] = lexeme.startsWith('⁻') ? [{ kind: '-', ...span }] : [];
  return [{ kind: '^', ...span }, ...sign, numberToken(digits, span)];
}

/** "½" and its like. */
function vulgarTokens(lexeme: string, span: Span, before: string): Token[] {
  if (/\d/.test(before)) throw new FormulaError('Put + or * before this fraction.', span);
  const [above, below] = lexeme.normalize('NFKC').split('⁄');
  return [
    { kind: 'open', shape: 0, ...span },
    numberToken(above, span),
    { kind: '/', ...span },
    numberToken(below, span),
    { kind: 'close', shape: 0, ...span },
  ];
}

/** Letters may run together, as in "2pit" or "tsint". The longest word that fits is taken first. */
function wordTokens(lexeme: string, span: Span, { names, functions, aliases = {} }: Vocabulary): Token[] {
  const words = [...names, ...functions, ...Object.keys(aliases)].sort((a, b) => b.length - a.length);
  const tokens: Token[] = [];
  for (let at = 0; at < lexeme.length;) {
    const name = words.find((word) => lexeme.slice(at, at + word.length).toLowerCase() === word);
    if (!name) throw unknownWord(lexeme, span, { names, functions });
    const from = span.from + at;
    const kind = functions.includes(name) ? 'function' : 'name';
    tokens.push({ kind, name: aliases[name] ?? name, from, to: from + name.length });
    at += name.length;
  }
  return tokens;
}

function declaredToken(lexeme: string, span: Span, { names, functions }: Vocabulary): Token {
  if (lexeme === ',') return { kind: ',', ...span };
  const name = lexeme === '°' ? 'deg' : lexeme;
  if (functions.includes(name)) return { kind: 'function', name, ...span };
  if (names.includes(name.split('.')[0])) return { kind: 'name', name, ...span };
  throw unknownWord(lexeme, span, { names, functions });
}

function unknownWord(word: string, span: Span, { names, functions }: Vocabulary): FormulaError {
  const known = `The names are ${names.join(', ')}; the functions are ${functions.join(', ')}.`;
  return new FormulaError(`“${shortened(word)}” is not known. ${known}`, span);
}

const QUOTED_LETTERS = 20;
const shortened = (word: string): string =>
  word.length > QUOTED_LETTERS ? `${word.slice(0, QUOTED_LETTERS)}…` : word;

function symbolToken(lexeme: string, span: Span): Token {
  if (lexeme === '**') return { kind: '^', ...span };
  if (OPENING.includes(lexeme)) return { kind: 'open', shape: OPENING.indexOf(lexeme), ...span };
  if (CLOSING.includes(lexeme)) return { kind: 'close', shape: CLOSING.indexOf(lexeme), ...span };
  const operator = OPERATORS.find(([, spellings]) => spellings.includes(lexeme));
  if (!operator) throw new FormulaError(HINTS.get(lexeme) ?? `“${lexeme}” has no meaning here.`, span);
  return { kind: operator[0], ...span };
}
