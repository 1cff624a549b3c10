/* What the lines of a typed robot have said so far, and what each kind of line adds. */
import { FormulaError } from '../../math/formula/expression';
import { asNumber, asPoint } from '../../math/formula/term';
import { isPoint } from '../../math/formula/term-functions';
import { difference, type TermVector } from '../../math/terms/space';
import { abs, minus, product, type Term } from '../../math/terms/term';
import type { Owner } from '../model/figure';
import type { Limit, Variable } from '../model/robot';
import type { Dimensions } from '../model/setting';
import { namesOf } from '../model/variables';
import { readDimension, readVariables } from './declarations';
import { checkLength, linesOf, match, type Piece, split, type Statement, statementOf } from './lines';
import { DRAWING_WORDS, readPart, type TermPart } from './parts';
import { carriedBy, type Frame, impliedFrame, readFrame } from './frame';
import { Scope } from './scope';

export interface Draft {
  readonly scope: Scope;
  readonly dimensions: Dimensions;
  readonly pose: Variable[];
  readonly passive: Variable[];
  readonly input: Variable[];
  /** The line that declares each variable. */
  readonly declared: Map<string, Piece>;
  readonly equations: Term[];
  readonly limits: Limit[];
  readonly elbows: Term[];
  readonly home: Map<string, number>;
  readonly parts: TermPart[];
  /** For a sketch: each named point, and each line's points where it names just two. */
  readonly points: { readonly at: TermVector; readonly of: Owner }[];
  readonly pairs: { readonly ends: readonly TermVector[]; readonly of: Owner }[];
  name?: string;
  platform?: Frame;
}

type Reader = (statement: Statement, draft: Draft) => void;

const LONGEST_TITLE = 60;

const variables =
  (role: 'pose' | 'passive' | 'input'): Reader =>
  (statement, draft) => {
    for (const variable of readVariables(statement, draft.scope)) {
      draft[role].push(variable);
      draft.declared.set(variable.name, statement);
    }
  };

const READERS = new Map<string, Reader>([
  ['robot', ({ rest, label }, draft) => void (draft.name = (label ?? rest.text).slice(0, LONGEST_TITLE))],
  ['dimension', addDimension],
  ['pose', variables('pose')],
  ['input', variables('input')],
  ['passive', variables('passive')],
  ['platform', setPlatform],
  ['let', define],
  ['equation', addEquation],
  ['limit', addLimit],
  ['elbow', ({ rest }, { scope, elbows }) => void elbows.push(scope.number(rest))],
  ['home', setHome],
  ...DRAWING_WORDS.map((word): [string, Reader] => [
    word,
    (statement, { scope, parts }) => void parts.push(...readPart(statement, scope)),
  ]),
]);

/** Throws a `FormulaError`. */
export function draftOf(text: string, dimensions: Dimensions): Draft {
  checkLength(text);
  const draft: Draft = {
    scope: new Scope(),
    dimensions,
    pose: [],
    passive: [],
    input: [],
    declared: new Map(),
    equations: [],
    limits: [],
    elbows: [],
    home: new Map(),
    parts: [],
    points: [],
    pairs: [],
  };
  for (const { line, owner } of linesOf(text)) {
    const statement = statementOf(line, owner);
    const read = READERS.get(statement.keyword.text);
    if (!read)
      throw new FormulaError(
        `A line begins with one of ${[...READERS.keys()].join(', ')}.`,
        statement.keyword,
      );
    read(statement, draft);
  }
  return draft;
}

function addDimension(statement: Statement, { scope, dimensions }: Draft): void {
  const { name } = readDimension(statement);
  scope.declare(name, dimensions[name.text]);
}

function setPlatform({ keyword, rest }: Statement, draft: Draft): void {
  if (draft.platform) throw new FormulaError('Place the platform once, before any point on it.', keyword);
  draft.platform = readFrame(rest, draft.scope, draft.input);
}

function define(statement: Statement, draft: Draft): void {
  const { scope } = draft;
  const pattern = /(?<name>[^=]+)=(?<formula>.*?)(?<carried>\son\s+platform)?/;
  const { name, formula, carried } = match(statement.rest, pattern, 'let A = (L, 0, 0)');
  const own = scope.value(formula);
  const value = carried
    ? carriedBy((draft.platform ??= impliedFrame(draft.pose, carried)), asPoint(own, formula))
    : own;
  scope.declare(name, value);
  if (!isPoint(value)) return;
  draft.points.push({ at: value, of: carried ? 'platform' : statement.owner });
  notePair(statement, draft);
}

function addEquation(statement: Statement, draft: Draft): void {
  const { scope } = draft;
  const { left, right } = match(
    statement.rest,
    /(?<left>[^=]*)=(?<right>[^=]*)/,
    'equation distance(A, B) = L',
  );
  const [first, second] = [scope.value(left), scope.value(right)];
  const misses = isPoint(first)
    ? difference(first, asPoint(second, right))
    : [missOf(first, asNumber(second, right))];
  const equations = misses.filter((miss) => miss !== 0);
  if (equations.length === 0 || equations.some((miss) => scope.variablesIn(miss).length === 0))
    throw new FormulaError('This equation, or a coordinate of it, has no variable.', statement.rest);
  draft.equations.push(...equations);
  notePair(statement, draft);
}

/** A distance √u = v is kept as u = v |v|. That has the same roots, and the solver needs far fewer boxes for it. */
function missOf(left: Term, right: Term): Term {
  const isDistance = typeof left === 'object' && left.operation === 'sqrt' && isSumOfSquares(left.left);
  return isDistance && right !== 0 ? minus(left.left, product(right, abs(right))) : minus(left, right);
}

function isSumOfSquares(term: Term): boolean {
  if (typeof term !== 'object') return false;
  return term.operation === 'add'
    ? isSumOfSquares(term.left) && isSumOfSquares(term.right)
    : term.operation === 'square';
}

function notePair({ rest, owner }: Statement, { scope, pairs }: Draft): void {
  const ends = scope.pointsIn(rest);
  if (ends.length === 2) pairs.push({ ends, of: owner });
}

function addLimit({ rest, label }: Statement, { scope, limits }: Draft): void {
  const [rising, falling] = [split(rest, /<=?|≤/), split(rest, />=?|≥/)];
  if (rising.length > 1 === falling.length > 1)
    throw new FormulaError('Write this as in: limit 0 <= rho <= L', rest);
  const sides = rising.length > 1 ? rising : falling.toReversed();
  const terms = sides.map((side) => scope.number(side));
  for (let side = 1; side < sides.length; side++) {
    const name = label || `the limit ${sides[side - 1].text} ≤ ${sides[side].text}`;
    limits.push({ name, margin: minus(terms[side], terms[side - 1]) });
  }
}

function setHome({ rest }: Statement, { scope, pose, home }: Draft): void {
  for (const piece of split(rest, /,/)) {
    const { name, value } = match(piece, /(?<name>[^=]+)=(?<value>.*)/, 'home x = 0, y = 100');
    if (!namesOf(pose).includes(name.text))
      throw new FormulaError(
        `The pose variables are ${namesOf(pose).join(', ') || 'not declared yet'}.`,
        name,
      );
    home.set(name.text, scope.constant(value));
  }
}
