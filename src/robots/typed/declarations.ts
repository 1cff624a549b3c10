/* The lines that declare dimensions and variables. */
import { TURN } from '../../math/angle';
import { FormulaError } from '../../math/formula/expression';
import type { Variable } from '../model/robot';
import type { NumberSetting, Quantity } from '../model/setting';
import { angleVariable } from '../model/variables';
import { linesOf, match, type Piece, split, type Statement, statementOf } from './lines';
import { Scope } from './scope';

/** As in design files. */
const LARGEST_VALUE = 1e12;
/** A wider range of an angle was surely meant in degrees. */
const WIDEST_ANGLE = 4 * TURN;
/** A range this near to a turn, in radians, is one. */
const WHOLE_TURN = 1e-9;

const IN_DEGREES = /°|deg\b/;

function quantityOf(kind: Piece | undefined, values: Piece): Quantity {
  if (kind) return kind.text === 'angle' ? 'angle' : 'number';
  return IN_DEGREES.test(values.text) && !values.text.includes('(') ? 'angle' : 'length';
}

function bounded(scope: Scope, piece: Piece): number {
  const value = scope.constant(piece);
  if (Math.abs(value) > LARGEST_VALUE) throw new FormulaError('This number is too large.', piece);
  return value;
}

export function readDimension({ rest, label }: Statement): { name: Piece; setting: NumberSetting } {
  const pattern = /(?<name>[^\s=]+)(?:\s+(?<kind>angle|number))?\s*=(?<value>.*)/;
  const { name, kind, value } = match(rest, pattern, 'dimension L = 200 "Leg length"');
  const [quantity, initial] = [quantityOf(kind, value), bounded(new Scope(), value)];
  return { name, setting: { kind: 'number', name: name.text, label: label || name.text, quantity, initial } };
}

/** Those that can be read, so that their fields stay while another line is at fault. */
export function dimensionsIn(text: string): NumberSetting[] {
  const settings = new Map<string, NumberSetting>();
  for (const { line, owner } of linesOf(text)) {
    if (!/^dimension\s/.test(line.text)) continue;
    try {
      const { setting } = readDimension(statementOf(line, owner));
      settings.set(setting.name, setting);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
    }
  }
  return [...settings.values()];
}

export function readVariables({ keyword, rest, label }: Statement, scope: Scope): Variable[] {
  const pattern = /(?<names>.+?)(?:\s+(?<kind>angle|number))?(?:\s+from\s(?<from>.+)\sto\s(?<to>.+))?/;
  const form = `${keyword.text} a, b from -100 to 100, or: ${keyword.text} a angle`;
  const { names, kind, from, to } = match(rest, pattern, form);
  if (!from && kind?.text !== 'angle') throw new FormulaError(`Give a range, as in: ${form}`, rest);
  const extent = from ? extentOf(scope, quantityOf(kind, rest), from, to) : angleVariable('', '');
  const each = split(names, /,/);
  return each.map((name) => {
    scope.declare(name, name.text);
    const own = label && each.length > 1 ? `${label} ${name.text}` : label;
    return { ...extent, name: name.text, label: own || name.text };
  });
}

function extentOf(
  scope: Scope,
  quantity: Quantity,
  from: Piece,
  to: Piece,
): Omit<Variable, 'name' | 'label'> {
  const range = [bounded(scope, from), bounded(scope, to)] as const;
  const [width, span] = [range[1] - range[0], { from: from.from, to: to.to }];
  if (width <= 0) throw new FormulaError('A range runs from the smaller value to the larger.', span);
  if (quantity === 'angle' && width > WIDEST_ANGLE)
    throw new FormulaError('Angles are in radians unless ° or deg follows them.', span);
  return { quantity, range, wraps: quantity === 'angle' && Math.abs(width - TURN) < WHOLE_TURN };
}
