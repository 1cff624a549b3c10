/* What comes along when a motion is pasted from LaTeX, Maple, Python or a paper. Every character keeps its place, or nearly. */

const blank = (text: string): string => ' '.repeat(text.length);

/** "C(t) =", "C :=", "M_1 =" */
const ASSIGNMENT = /^\s*\p{L}\w*\s*(?:\(\s*\p{L}\s*\)\s*)?:?=/u;
const END_OF_STATEMENT = /[;:,.]\s*$/;
const DRESSING =
  /\\(?:left|right|[bB]igg?[lr]?|math(?:bf|rm|it)|boldsymbol|allowbreak|q?quad)(?![a-z])|\\[,;:! \\\n]|\$|&(?!\*)/g;
const SYMPY_FRACTION = /(?:sp\.|sympy\.)?Rational\((-?\d+), ?(\d+)\)/g;
const FRACTION = /\\[dt]?frac\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\d))\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\d))/g;

export function withoutDressing(text: string): string {
  return text
    .replace(/\p{Cf}/gu, blank)
    .replace(DRESSING, blank)
    .replace(ASSIGNMENT, blank)
    .replace(END_OF_STATEMENT, blank)
    .replace(SYMPY_FRACTION, (whole, above: string, below: string) =>
      `(${above}/${below})`.padStart(whole.length),
    )
    .replace(/\\cdot|\\times|&\*|(?<=\) ?)\.(?= ?\()/g, (sign) => '*'.padEnd(sign.length))
    .replace(FRACTION, (whole, ...[above, digitAbove, below, digitBelow]: (string | undefined)[]) =>
      `(${above ? `(${above})` : (digitAbove ?? '')}/${below ? `(${below})` : (digitBelow ?? '')})`.padStart(
        whole.length,
      ),
    )
    .replace(/\\(?=(?:var)?epsilon|pi|sqrt|sin|cos)/g, blank)
    .replace(/[\u{1D400}-\u{1D7CB}\uFF01-\uFF5E]/gu, (letter) =>
      letter.normalize('NFKC').padEnd(letter.length),
    );
}
