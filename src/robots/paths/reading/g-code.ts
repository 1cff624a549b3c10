/* The moves of RS-274 G-code. Whatever else would change the path is refused rather than passed over. */
import type { Units } from '../../../input/units';
import { toRadians } from '../../../math/angle';
import type { Vector } from '../../../math/dense/matrix';
import { FormulaError } from '../../../math/formula/expression';
import type { Variable } from '../../model/robot';
import { type Path, type Piece, straightPiece } from '../path';
import { type Arc, arcTerms, centreByRadius, type Flat } from './arc';
import { IDLE, INITIAL, modesAfter, PROGRAM_ENDS, type Word, wordsOf } from './g-words';
import { checkCount, excerptsOf, type Line } from './lines';

const [LINEAR, ROTARY, CENTRE] = ['XYZ', 'ABC', 'IJK'];

/** X, Y and Z are the variables so named, and A, B and C the others in order. A lone other answers to all three. */
function axesOf(variables: readonly Variable[]): ReadonlyMap<string, number> {
  const letters = variables.map(({ name }) => name.toUpperCase());
  const others = letters.flatMap((letter, i) => (LINEAR.split('').includes(letter) ? [] : [i]));
  const indices = [
    ...Array.from(LINEAR, (letter) => letters.indexOf(letter)),
    ...Array.from(ROTARY, (_, place) => others.at(others.length === 1 ? 0 : place) ?? -1),
  ];
  return new Map(indices.flatMap((index, i) => (index < 0 ? [] : [[(LINEAR + ROTARY)[i], index] as const])));
}

/** Printers set their steps and limits by M words from this one on, as in M203 X500. */
const FIRST_SETTING = 80;

/** Whether the line's axis words are a dwell's time or a printer's settings, and no move. */
function takesAxesAsSettings(words: readonly Word[]): boolean {
  const has = (letter: string, test: (value: number) => boolean): boolean =>
    words.some((word) => word.letter === letter && test(word.value));
  if (has('G', (code) => code <= 3)) return false;
  return has('G', (code) => code === 4) || has('M', (code) => code >= FIRST_SETTING);
}

class Interpreter {
  readonly pieces: Piece[] = [];
  private readonly variables: readonly Variable[];
  private readonly axes: ReadonlyMap<string, number>;
  private readonly units: Units;
  private modes = INITIAL;
  private pose: Vector;
  private hasMoved = false;

  constructor(variables: readonly Variable[], home: Vector, units: Units) {
    this.units = units;
    this.variables = variables;
    this.axes = axesOf(variables);
    this.pose = home;
  }

  obey(line: Line, words: readonly Word[]): void {
    this.modes = modesAfter(this.modes, words, this.units);
    const given = words.filter(({ letter }) => !`GF${IDLE}`.includes(letter));
    if (given.length === 0 || takesAxesAsSettings(words)) return;
    const twice = given.find((word, i) => given.findIndex(({ letter }) => letter === word.letter) < i);
    if (twice) throw new FormulaError(`${twice.letter} is given twice.`, twice);
    const { motion, relative, feed } = this.modes;
    if (motion === undefined) throw new FormulaError('Say how to move first, with G0, G1, G2 or G3.', line);
    const end = this.targetOf(given, motion > 1);
    const placesTheStart = !this.hasMoved && motion === 0 && !relative;
    const stays = motion <= 1 && end.every((value, i) => value === this.pose[i]);
    if (!placesTheStart && !stays) {
      const straight = straightPiece(this.pose, end, this.pieces.length);
      const piece = motion > 1 ? this.bent(straight, end, given, line) : straight;
      checkCount(this.pieces.push({ ...piece, line: line.number, feed, rapid: motion === 0 }), line);
    }
    this.hasMoved = true;
    this.pose = end;
  }

  private targetOf(words: readonly Word[], isArc: boolean): number[] {
    const target = [...this.pose];
    for (const word of words) {
      const { letter, value } = word;
      if (`${CENTRE}R`.includes(letter)) {
        if (isArc) continue;
        throw new FormulaError(`${letter} belongs to an arc, G2 or G3.`, word);
      }
      const axis = this.axes.get(letter);
      if (axis === undefined) {
        if (value === 0) continue;
        const known = [...this.axes.keys()].join(', ');
        throw new FormulaError(`This robot has no axis ${letter}. It has ${known}.`, word);
      }
      const { quantity } = this.variables[axis];
      const amount =
        quantity === 'angle' ? toRadians(value) : value * (quantity === 'length' ? this.modes.unit : 1);
      target[axis] = amount + (this.modes.relative ? this.pose[axis] : 0);
    }
    return target;
  }

  /** The coordinates outside the plane still run evenly, as in a helix. */
  private bent(straight: Piece, end: Vector, words: readonly Word[], line: Line): Piece {
    const { plane, motion, unit, absoluteCentres } = this.modes;
    const [first, second] = Array.from(plane, (letter) => this.axes.get(letter));
    if (first === undefined || second === undefined)
      throw new FormulaError(`This robot cannot make an arc in the ${plane} plane.`, line);
    const flat = (pose: Vector): Flat => [pose[first], pose[second]];
    const arc: Arc = { start: flat(this.pose), end: flat(end), clockwise: motion === 2 };
    const centreOn = (side: number): number =>
      (absoluteCentres ? 0 : arc.start[side]) +
      unit * (words.find(({ letter }) => letter === CENTRE[LINEAR.indexOf(plane[side])])?.value ?? 0);
    const radius = words.find(({ letter }) => letter === 'R');
    const centre: Flat = radius
      ? centreByRadius(arc, unit * radius.value, radius)
      : [centreOn(0), centreOn(1)];
    const turns = excerptsOf(line, /p\s*[\d.]+/gi).find(({ text }) => Number(text.slice(1)) !== 1);
    if (turns) throw new FormulaError('Write each turn of a helix as an arc of its own.', turns);
    const [along, across] = arcTerms(arc, centre, straight.from, line);
    return { ...straight, pose: straight.pose.with(first, along).with(second, across) };
  }
}

/** The path begins at `home`, unless its first move is an absolute G0: then where that ends. Throws a `FormulaError`. */
export function readGCode(
  lines: readonly Line[],
  variables: readonly Variable[],
  home: Vector,
  units: Units,
): Path {
  const interpreter = new Interpreter(variables, home, units);
  for (const line of lines) {
    const words = wordsOf(line);
    interpreter.obey(line, words);
    if (words.some(({ letter, value }) => letter === 'M' && PROGRAM_ENDS.includes(value))) break;
  }
  const { pieces } = interpreter;
  if (pieces.length === 0)
    throw new FormulaError(
      'The program makes no move from its start. Add one, such as G1 X1.',
      lines[lines.length - 1],
    );
  return { form: 'G-code', pieces };
}
