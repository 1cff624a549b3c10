/* A motion with its norm and its factors, to be pasted into another program. */
import { isExact, nameOf, relation, type Sheet } from './sheet';
import {
  type Entries,
  LATEX,
  MAPLE,
  motionLines,
  PYTHON,
  realFactors,
  TEXT,
  writeConstant,
  writeFactor,
  writeMotion,
  writeReal,
} from './write';

export const COPY_FORMS = {
  text: ({ coefficients }: Sheet): string => writeMotion(TEXT, coefficients),
  latex: asLatex,
  maple: asMaple,
  python: asPython,
};

export type CopyForm = keyof typeof COPY_FORMS;

function remarks(sheet: Sheet): string[] {
  const { convention, isMonic, pivot, realCofactor, chains } = sheet;
  return [
    `The translation by v is 1 ${convention === 'plus' ? '+' : '-'} eps*v/2.`,
    !isMonic && 'M is C made monic, without its real factor.',
    pivot !== undefined && `It is a polynomial in u, with t = ${pivot} + 1/u.`,
    realCofactor && `The factors are those of ${nameOf(sheet)} times the cofactor.`,
    !chains.flat().every(isExact) && 'The factors are rounded.',
  ].filter((remark) => typeof remark === 'string');
}

/** For amsmath. */
function asLatex(sheet: Sheet): string {
  const { coefficients, monic, isMonic, normFactors, realCofactor, chains, variable } = sheet;
  const name = nameOf(sheet);
  const equation = (left: string, entries: Entries, lines: readonly string[]): string =>
    `  ${left} &${relation(entries)} ${lines.join(' \\\\\n    &\\quad ')}`;
  const equations = [
    equation('C', coefficients.flat(), motionLines(LATEX, coefficients)),
    !isMonic && equation('M', monic.flat(), motionLines(LATEX, monic, variable)),
    equation(`${name} ${name}^*`, sheet.norm, [realFactors(LATEX, normFactors, variable).join(' ')]),
    ...chains.map((chain) =>
      equation(
        realCofactor ? `(${writeReal(LATEX, realCofactor, variable)}) ${name}` : name,
        chain.flat(),
        chain.map((h) => `\\bigl(${writeFactor(LATEX, h, variable)}\\bigr)`),
      ),
    ),
  ].filter((line) => line !== false);
  const comments = remarks(sheet).map((remark) => `% ${remark}`);
  return [...comments, '\\begin{align*}', equations.join(' \\\\\n'), '\\end{align*}', ''].join('\n');
}

/** Maple's own product commutes, so no term has more than one of i, j and k, and factors come as lists. */
function asMaple(sheet: Sheet): string {
  const { coefficients, monic, isMonic, normFactors, realCofactor, chains, variable } = sheet;
  const lists = chains.map(
    (chain) => `  [${chain.map((h) => writeFactor(MAPLE, h, variable)).join(',\n   ')}]`,
  );
  return [
    ...remarks(sheet).map((remark) => `# ${remark}`),
    '# i, j, k and eps are plain names here. The factors do not commute, and are listed from left to right.',
    `C := ${writeMotion(MAPLE, coefficients)};`,
    ...(isMonic ? [] : [`M := ${writeMotion(MAPLE, monic, variable)};`]),
    `normPolynomial := ${realFactors(MAPLE, normFactors, variable).join('*')};`,
    ...(realCofactor ? [`realCofactor := ${writeReal(MAPLE, realCofactor, variable)};`] : []),
    `factorizations := [\n${lists.join(',\n')}\n];\n`,
  ].join('\n');
}

/** It needs only SymPy, and has the shapes that the package rational-linkages takes. */
function asPython(sheet: Sheet): string {
  const { coefficients, monic, isMonic, normFactors, realCofactor, chains, variable, convention } = sheet;
  const polys = (motion: readonly Entries[], symbol: string): string[] =>
    motion[0].map(
      (_, part) =>
        `    Poly(${writeReal(
          PYTHON,
          motion.map((c) => c[part]),
          symbol,
        )}, ${symbol}),`,
    );
  const row = (h: Entries): string =>
    `        [${h.map((entry) => writeConstant(PYTHON, [entry])).join(', ')}],`;
  const caution = convention === 'plus' ? ', which has the other sign of eps and takes the mirror image' : '';
  return [
    ...remarks(sheet).map((remark) => `# ${remark}`),
    `# For the package rational-linkages${caution}:`,
    '#   RationalCurve(C), or MotionFactorization([DualQuaternion(h) for h in factorizations[0]])',
    'from sympy import Poly, Rational, Symbol',
    '',
    ...[...new Set(['t', variable])].map((symbol) => `${symbol} = Symbol("${symbol}")`),
    '',
    '# The parts 1, i, j, k, eps, eps*i, eps*j, eps*k.',
    'C = [',
    ...polys(coefficients, 't'),
    ']',
    ...(isMonic ? [] : ['M = [', ...polys(monic, variable), ']']),
    `norm = ${realFactors(PYTHON, normFactors, variable).join('*')}`,
    ...(realCofactor ? [`cofactor = ${writeReal(PYTHON, realCofactor, variable)}`] : []),
    '',
    `# The h of each factor ${variable} - h, from left to right.`,
    'factorizations = [',
    ...chains.flatMap((chain) => ['    [', ...chain.map(row), '    ],']),
    ']\n',
  ].join('\n');
}
