/* Polynomials as text, LaTeX, Maple or Python. The text reads back as a formula. */

/** A number is a decimal, and text such as "-65/31" an exact fraction. */
export type Entry = number | string;

/** The eight parts of a dual quaternion, or the coefficients of a real polynomial from the constant up. */
export type Entries = readonly Entry[];

export interface Dialect {
  readonly units: readonly [i: string, j: string, k: string, eps: string];
  readonly times: string;
  readonly power: (base: string, exponent: number) => string;
  readonly fraction: (above: string, below: string) => string;
  /** Of a number that is not negative. */
  readonly decimal: (value: number) => string;
}

export const TEXT: Dialect = {
  units: ['i', 'j', 'k', 'eps'],
  times: ' ',
  power: (base, exponent) => `${base}^${exponent}`,
  fraction: (above, below) => `${above}/${below}`,
  decimal: String,
};

export const MAPLE: Dialect = { ...TEXT, times: '*' };

export const PYTHON: Dialect = {
  ...MAPLE,
  power: (base, exponent) => `${base}**${exponent}`,
  fraction: (above, below) => `Rational(${above}, ${below})`,
};

export const LATEX: Dialect = {
  units: ['\\mathbf{i}', '\\mathbf{j}', '\\mathbf{k}', '\\varepsilon'],
  times: ' ',
  power: (base, exponent) => `${base}^{${exponent}}`,
  fraction: (above, below) => `\\tfrac{${above}}{${below}}`,
  decimal: (value) => String(value).replace(/e\+?(.+)/, ' \\cdot 10^{$1}'),
};

/** A product with its sign. One without factors is 1. */
interface Term {
  readonly negative: boolean;
  readonly factors: readonly string[];
}

export const negated = (entry: Entry): Entry => {
  if (typeof entry === 'number') return 0 - entry;
  return entry.startsWith('-') ? entry.slice(1) : entry === '0' ? entry : `-${entry}`;
};

function termsOfEntry(dialect: Dialect, entry: Entry): Term[] {
  const negative = String(entry).startsWith('-');
  const size = negative ? negated(entry) : entry;
  if (String(size) === '0') return [];
  if (String(size) === '1') return [{ negative, factors: [] }];
  if (typeof size === 'number') return [{ negative, factors: [dialect.decimal(size)] }];
  const [above, below] = size.split('/');
  return [{ negative, factors: [below ? dialect.fraction(above, below) : above] }];
}

function summands({ times }: Dialect, terms: readonly Term[]): string[] {
  return terms.map(({ negative, factors }, index) => {
    const sign = index === 0 ? (negative ? '-' : '') : negative ? '- ' : '+ ';
    return sign + (factors.join(times) || '1');
  });
}

const sum = (dialect: Dialect, terms: readonly Term[]): string => summands(dialect, terms).join(' ') || '0';

/** As one term, or none: a sum goes into brackets, and its first sign before them. */
function bracketed(dialect: Dialect, terms: readonly Term[]): readonly Term[] {
  if (terms.length < 2) return terms;
  const [{ negative }] = terms;
  const inner = terms.map((term) => ({ ...term, negative: term.negative !== negative }));
  return [{ negative, factors: [`(${sum(dialect, inner)})`] }];
}

const timesSymbol = (terms: readonly Term[], symbol: string): Term[] =>
  terms.map(({ negative, factors }) => ({ negative, factors: [...factors, symbol] }));

function termsOfParts(dialect: Dialect, parts: Entries): Term[] {
  const [primal, dual] = [parts.slice(0, 4), parts.slice(4)].map((quaternion) =>
    quaternion.flatMap((entry, index) => {
      const terms = termsOfEntry(dialect, entry);
      return index === 0 ? terms : timesSymbol(terms, dialect.units[index - 1]);
    }),
  );
  // ε stands after a lone number, as in 2εi, and before a bracket.
  const withEps = bracketed(dialect, dual).map(({ negative, factors }) => {
    const isScalar = dual.length === 1 && String(parts[4]) !== '0';
    return { negative, factors: factors.toSpliced(isScalar ? factors.length : -1, 0, dialect.units[3]) };
  });
  return [...primal, ...withEps];
}

function termsByPower(dialect: Dialect, coefficients: readonly Entries[], variable: string): Term[][] {
  return coefficients
    .map((parts, power) => {
      const terms = termsOfParts(dialect, parts);
      if (power === 0) return terms;
      return timesSymbol(bracketed(dialect, terms), power === 1 ? variable : dialect.power(variable, power));
    })
    .filter((terms) => terms.length > 0)
    .reverse();
}

/** A line for each power, from the highest down. All but the first start with their sign. */
export function motionLines(dialect: Dialect, coefficients: readonly Entries[], variable = 't'): string[] {
  const byPower = termsByPower(dialect, coefficients, variable);
  const written = summands(dialect, byPower.flat());
  return byPower.length === 0 ? ['0'] : byPower.map(({ length }) => written.splice(0, length).join(' '));
}

export const writeMotion = (dialect: Dialect, coefficients: readonly Entries[], variable = 't'): string =>
  motionLines(dialect, coefficients, variable).join(' ');

export const writeConstant = (dialect: Dialect, parts: Entries): string => writeMotion(dialect, [parts]);

export const writeReal = (dialect: Dialect, coefficients: Entries, variable = 't'): string =>
  writeMotion(
    dialect,
    coefficients.map((entry) => [entry]),
    variable,
  );

/** t - h, multiplied out. */
export const writeFactor = (dialect: Dialect, h: Entries, variable = 't'): string =>
  writeMotion(dialect, [h.map(negated), [1]], variable);

/** The factors of a product of powers, each in its brackets unless it stands alone. */
export function realFactors(
  dialect: Dialect,
  factors: readonly { readonly factor: Entries; readonly multiplicity: number }[],
  variable = 't',
): string[] {
  if (factors.length === 0) return ['1'];
  return factors.map(({ factor, multiplicity }) => {
    const written = writeReal(dialect, factor, variable);
    const base =
      written === variable || (factors.length === 1 && multiplicity === 1) ? written : `(${written})`;
    return multiplicity === 1 ? base : dialect.power(base, multiplicity);
  });
}
