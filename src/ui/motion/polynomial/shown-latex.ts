/* A sheet's equations for a narrow panel: a line for each power or factor, and decimals cut short. */
import { nameOf, relation, type Sheet } from '../../../design/motion/notation/sheet';
import {
  type Dialect,
  type Entries,
  LATEX,
  motionLines,
  realFactors,
  writeConstant,
  writeReal,
} from '../../../design/motion/notation/write';
import { roundedTo } from '../../../math/numbers/digits';

const SHOWN_DIGITS = 5;

/** A decimal this small beside the others of its dual quaternion, or beside its neighbours in a polynomial, is noise. */
const NOISE = 1e-12;

/** So many digits fit on a line. A longer whole number may break between such runs, and a longer fraction has a slash. */
const LONGEST_RUN = 24;

const fitsLine = (latex: string): boolean => latex.replace(/\\[a-z]+|[{}^ ]/g, '').length <= LONGEST_RUN;

const breakable = (digits: string): string => digits.replace(/\d{6}(?=\d)/g, '$&\\allowbreak ');

const SHOWN: Dialect = {
  ...LATEX,
  fraction: (above, below) =>
    Math.max(above.length, below.length) <= LONGEST_RUN
      ? LATEX.fraction(above, below)
      : `(${breakable(above)}/\\allowbreak ${breakable(below)})`,
};

function cut(entries: Entries, scaleAt: (index: number) => number): Entries {
  return entries.map((entry, index) => {
    if (typeof entry === 'string') return entry;
    return Math.abs(entry) < NOISE * scaleAt(index) ? 0 : roundedTo(entry, SHOWN_DIGITS);
  });
}

const sizeOf = (entries: Entries): number => Math.max(...entries.map((entry) => Math.abs(Number(entry))));

const cutParts = (parts: Entries): Entries => cut(parts, () => sizeOf(parts));
const cutReal = (real: Entries): Entries =>
  cut(real, (power) => Math.sqrt(Math.abs(Number(real[power - 1] ?? 0) * Number(real[power + 1] ?? 0))));

/** Whole numbers as well as fractions. */
const wrapped = (latex: string): string =>
  latex.replace(new RegExp(`\\d{${LONGEST_RUN + 1},}`, 'g'), breakable);

const real = (name: string, entries: Entries, variable: string): string =>
  wrapped(`${name} ${relation(entries)} ${writeReal(SHOWN, cutReal(entries), variable)}`);

const constant = (name: string, parts: Entries): string =>
  wrapped(`${name} ${relation(parts)} ${writeConstant(SHOWN, cutParts(parts))}`);

function motion(name: string, coefficients: readonly Entries[], variable: string): string[] {
  const lines = motionLines(SHOWN, coefficients.map(cutParts), variable).map(wrapped);
  const [first, ...others] = fitsLine(lines.join(' ')) ? [lines.join(' ')] : lines;
  return [`${name} ${relation(coefficients.flat())} ${first}`, ...others.map((line) => `{} ${line}`)];
}

export const givenLines = ({ coefficients }: Sheet): string[] => motion('C', coefficients, 't');

/** How C comes from the monic M. */
export function reductionLines({ realFactor, leading, monic, variable, pivot }: Sheet): string[] {
  const hasReal = realFactor.length > 1;
  const hasLead = leading.some((entry, part) => Number(entry) !== (part === 0 ? 1 : 0));
  const shift =
    pivot === undefined || monic.length < 2 ? '' : ` / u${monic.length > 2 ? `^{${monic.length - 1}}` : ''}`;
  return [
    `C = ${hasReal ? 'r\\,' : ''}${hasLead ? 'a\\,' : ''}M${shift}`,
    ...(hasReal ? [real('r', realFactor, 't')] : []),
    ...(hasLead ? [constant('a', leading)] : []),
    ...motion('M', monic, variable),
  ];
}

export function normLines(sheet: Sheet): string[] {
  const { norm, normFactors, variable } = sheet;
  const expanded = real(`${nameOf(sheet)}${nameOf(sheet)}^*`, norm, variable);
  return normFactors.length > 1 || normFactors[0]?.multiplicity > 1
    ? [expanded, product(normFactors, variable)]
    : [expanded];
}

export function product(factors: Sheet['normFactors'], variable: string): string {
  const written = realFactors(
    SHOWN,
    factors.map((each) => ({ ...each, factor: cutReal(each.factor) })),
    variable,
  );
  // Each factor is a group, so that a line ends between two; but a long one must break within.
  const grouped = written.map((text) => (fitsLine(text) ? `{${text}}` : text));
  return wrapped(`{} ${relation(factors.flatMap(({ factor }) => factor))} ${grouped.join('\\allowbreak ')}`);
}

export function testLines({ test, realCofactor, variable }: Sheet): string[] {
  if (!test) return [];
  return [
    real('c', test.content, variable),
    real('g', test.common, variable),
    real('DD^*', test.dualNorm, variable),
    ...(realCofactor ? [real('\\text{cofactor } s', realCofactor, variable)] : []),
  ];
}

/** A longer product is written with its ends alone. */
const MOST_SPELLED = 3;

export function chainLines(sheet: Sheet, chain: readonly Entries[]): string[] {
  const factors = chain.map((_, place) => `{(${sheet.variable} - h_{${place + 1}})}`);
  const spelled =
    factors.length > MOST_SPELLED ? factors.toSpliced(1, factors.length - 2, '\\cdots') : factors;
  return [
    `${sheet.realCofactor ? 's\\,' : ''}${nameOf(sheet)} = ${spelled.join('\\allowbreak ')}`,
    ...chain.map((h, place) => constant(`h_{${place + 1}}`, h)),
  ];
}
