/* The names declared so far, and formulas read with them. */
import { FormulaError } from '../../math/formula/expression';
import { parseFormula } from '../../math/formula/parse';
import { asNumber, asPoint, termVocabulary, valueOf } from '../../math/formula/term';
import { isPoint, unitOf, type Value } from '../../math/formula/term-functions';
import type { TermVector } from '../../math/terms/space';
import { evaluate, record } from '../../math/terms/tape';
import type { Term } from '../../math/terms/term';
import type { Piece } from './lines';

const NAME = /\p{L}[\p{L}\d_]*/gu;
const RESERVED = ['from', 'to', 'at', 'on', 'turn', 'about', 'angle', 'number'];
const LONGEST_NAME = 24;

/** Operations in all, and in a row. They keep the solver quick, and whatever walks a term within the stack. */
const MOST = { operations: 10_000, depth: 250 };

const AXES = new Map<string, TermVector>([
  ['x', [1, 0, 0]],
  ['y', [0, 1, 0]],
  ['z', [0, 0, 1]],
]);

interface Survey {
  readonly depth: number;
  readonly variables: readonly string[];
}

export class Scope {
  readonly meanings = new Map<string, Value>();
  private readonly surveys = new Map<Term, Survey>();

  declare(name: Piece, value: Value): void {
    const { text } = name;
    if (text.match(NAME)?.[0] !== text || text.length > LONGEST_NAME)
      throw new FormulaError(`A name is a letter and then letters or digits, ${LONGEST_NAME} at most.`, name);
    const { names, functions } = termVocabulary(this.meanings);
    if ([...names, ...functions, ...RESERVED].includes(text))
      throw new FormulaError(`The name “${text}” is taken.`, name);
    this.meanings.set(text, value);
  }

  value(piece: Piece): Value {
    if (!piece.text) throw new FormulaError('A formula is missing here.', piece);
    const value = within(piece, () =>
      valueOf(parseFormula(piece.text, termVocabulary(this.meanings)), this.meanings),
    );
    const depth = Math.max(...termsOf(value).map((term) => this.survey(term).depth));
    if (depth > MOST.depth || this.surveys.size > MOST.operations)
      throw new FormulaError(
        `The formulas pass the limit of ${MOST.operations} operations, or ${MOST.depth} in a row.`,
        piece,
      );
    return value;
  }

  number(piece: Piece): Term {
    return asNumber(this.value(piece), piece);
  }

  point(piece: Piece): TermVector {
    return asPoint(this.value(piece), piece);
  }

  /** Of unit length. Here x, y and z name the axes. */
  axis(piece: Piece): TermVector {
    const axis = AXES.get(piece.text) ?? this.point(piece);
    if (axis.every((term) => term === 0)) throw new FormulaError('An axis cannot be zero.', piece);
    return unitOf(axis);
  }

  constant(piece: Piece): number {
    const term = this.number(piece);
    const [variable] = this.variablesIn(term);
    if (variable) throw new FormulaError(`This may depend on dimensions, but not on ${variable}.`, piece);
    const value = evaluate(record([term], []), []);
    if (!value) throw new FormulaError('This has no real value.', piece);
    return value[0];
  }

  variablesIn(value: Value): string[] {
    return [...new Set(termsOf(value).flatMap((term) => this.survey(term).variables))];
  }

  /** The named points that a piece mentions. */
  pointsIn({ text }: Piece): TermVector[] {
    return [...new Set(text.match(NAME))].map((name) => this.meanings.get(name) ?? 0).filter(isPoint);
  }

  private survey(term: Term): Survey {
    if (typeof term !== 'object') return { depth: 0, variables: typeof term === 'string' ? [term] : [] };
    const known = this.surveys.get(term);
    if (known) return known;
    const [left, right] = [this.survey(term.left), this.survey(term.right ?? 0)];
    const variables = [...new Set([...left.variables, ...right.variables])];
    const survey = { depth: 1 + Math.max(left.depth, right.depth), variables };
    this.surveys.set(term, survey);
    return survey;
  }
}

const termsOf = (value: Value): readonly Term[] => (isPoint(value) ? value : [value]);

/** Moves a fault from its place in the piece to its place in the whole text. */
function within(piece: Piece, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new FormulaError(error.message, {
      from: piece.from + error.span.from,
      to: piece.from + error.span.to,
    });
  }
}
