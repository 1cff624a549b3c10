/* The lines that draw, and the figure that they make in a configuration. */
import { length, ORIGIN, unit, type Vec3 } from '../../geometry/vector';
import { FormulaError } from '../../math/formula/expression';
import type { TermVector } from '../../math/terms/space';
import { evaluate, record } from '../../math/terms/tape';
import type { Figure, Owner, Part } from '../model/figure';
import type { Configuration } from '../model/robot';
import { valuesOf } from '../model/variables';
import { match, split, type Statement } from './lines';
import type { Scope } from './scope';

/** The points that each shape takes. Hinges and balls take any number, and make a joint at each. */
const SHAPES = {
  bar: { least: 2, most: 12, form: 'bar A, B' },
  plate: { least: 3, most: 12, form: 'plate A, B, C' },
  hinge: { least: 1, most: 12, form: 'hinge A about z' },
  ball: { least: 1, most: 12, form: 'ball A' },
  slider: { least: 3, most: 3, form: 'slider START, END, CARRIAGE' },
  strut: { least: 2, most: 2, form: 'strut A, B' },
};

type Shape = keyof typeof SHAPES;

export const DRAWING_WORDS = [...Object.keys(SHAPES), 'driven'];

export interface TermPart {
  readonly shape: Shape;
  readonly of: Owner;
  readonly points: readonly TermVector[];
  readonly axis?: TermVector;
  readonly driven?: boolean;
}

const isShape = (word: string): word is Shape => Object.hasOwn(SHAPES, word);

export function readPart(statement: Statement, scope: Scope): TermPart[] {
  const pattern = /(?<driven>driven\s+)?(?<word>\w+)(?<list>.*?)(?:\sabout\b(?<axis>.*))?/;
  const { driven, word, list, axis } = match(statement, pattern, 'driven hinge A');
  const shape = word.text;
  if (!isShape(shape) || (driven && (shape === 'bar' || shape === 'plate')))
    throw new FormulaError('A hinge, a ball, a slider or a strut can be driven.', word);
  const { least, most, form } = SHAPES[shape];
  const pieces = split(list, /,/);
  if (pieces.length > most && most > least)
    throw new FormulaError(`A line draws at most ${most} points.`, list);
  if (pieces.length < least || pieces.length > most || (axis && shape !== 'hinge'))
    throw new FormulaError(`Write this as in: ${form}`, statement);
  const points = pieces.map((piece) => scope.point(piece));
  const part = { shape, of: statement.owner, axis: axis && scope.axis(axis), driven: driven !== undefined };
  return least === 1 ? points.map((point) => ({ ...part, points: [point] })) : [{ ...part, points }];
}

export interface Drawing {
  readonly parts: readonly TermPart[];
  readonly grips: readonly TermVector[];
}

/** `variables` are in the order of `valuesOf`. A point that has no real value is drawn at the origin. */
export function drawer(
  { parts, grips }: Drawing,
  variables: readonly string[],
): (at: Configuration) => Figure {
  const all = [...grips, ...parts.flatMap(({ points, axis }) => (axis ? [...points, axis] : points))];
  const tapes = new Map([...new Set(all)].map((point) => [point, record(point, variables)]));
  return (configuration) => {
    const values = valuesOf(configuration);
    function place(point: TermVector): Vec3 {
      const tape = tapes.get(point);
      const [x, y, z] = (tape && evaluate(tape, values)) ?? ORIGIN;
      return [x, y, z];
    }
    return {
      parts: parts.map((part) => partAt(part, part.points.map(place), part.axis ? place(part.axis) : ORIGIN)),
      grips: grips.map(place),
    };
  };
}

function partAt({ shape, of, driven }: TermPart, points: readonly Vec3[], axis: Vec3): Part {
  const [first, second, third] = points;
  const state = driven ? 'driven' : undefined;
  switch (shape) {
    case 'bar':
      return { of, shape, through: points };
    case 'plate':
      return { of, shape, corners: points };
    case 'hinge':
      return { of, state, shape: 'revolute', at: first, axis: length(axis) > 0 ? unit(axis) : [0, 0, 1] };
    case 'ball':
      return { of, state, shape, at: first };
    case 'slider':
      return { of, state, shape, from: first, to: second, at: third };
    case 'strut':
      return { of, state, shape, from: first, to: second };
  }
}
