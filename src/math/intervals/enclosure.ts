/* Interval arithmetic on a tape: bounds that hold the terms' exact values for every point of a box. */
import type { CODE, Tape } from '../terms/tape';
import { above, below, type Box, UNDERFLOW } from './box';
import {
  encloseAngle,
  encloseArccosine,
  encloseExponential,
  encloseLogarithm,
  encloseSine,
} from './functions';

/**
 * Where in a box all the terms have real values. 'everywhere' and 'nowhere' are proved, and with 'everywhere' the
 * terms are continuous too. With 'in part', the bounds hold for those points that have values, if there are any.
 */
export type Defined = 'everywhere' | 'in part' | 'nowhere';

export interface EnclosureOptions {
  /** Lets atan2 run on past π rather than jump. Its bounds then hold modulo a turn, which suits angles that wrap. */
  readonly unwrapsAngles?: boolean;
}

/** It allocates nothing once it is made. */
export class Enclosure {
  /** The bounds of each term over the last box, unless they were defined nowhere. */
  readonly bounds: Box;
  private readonly tape: Tape;
  private readonly slots: Box;
  private readonly unwrapsAngles: boolean;
  /** The instructions that depend on a variable. The rest are run once, with the result `ofConstants`. */
  private readonly varying: Int32Array;
  private readonly ofConstants: Defined;

  constructor(tape: Tape, { unwrapsAngles = false }: EnclosureOptions = {}) {
    this.tape = tape;
    this.unwrapsAngles = unwrapsAngles;
    this.slots = Float64Array.from({ length: 2 * tape.slots.length }, (_, end) => tape.slots[end >> 1]);
    this.bounds = new Float64Array(2 * tape.results.length);
    const { constant, varying } = partition(tape);
    this.varying = varying;
    this.ofConstants = run(constant, this.slots, unwrapsAngles);
  }

  over(box: Box): Defined {
    const { slots, bounds, ofConstants } = this;
    if (ofConstants === 'nowhere') return ofConstants;
    const { variableCount, results } = this.tape;
    for (let end = 0; end < 2 * variableCount; end++) slots[end] = box[end];
    const defined = run(this.varying, slots, this.unwrapsAngles);
    for (let term = 0; term < results.length; term++) {
      bounds[2 * term] = slots[2 * results[term]];
      bounds[2 * term + 1] = slots[2 * results[term] + 1];
    }
    return defined === 'everywhere' ? ofConstants : defined;
  }
}

function partition({ variableCount, slots, instructions }: Tape): Record<'constant' | 'varying', Int32Array> {
  const varies = new Uint8Array(slots.length).fill(1, 0, variableCount);
  const [constant, varying]: number[][] = [[], []];
  for (let at = 0; at < instructions.length; at += 4) {
    const [code, to, left, right] = instructions.subarray(at, at + 4);
    varies[to] = varies[left] | varies[right];
    (varies[to] ? varying : constant).push(code, to, left, right);
  }
  return { constant: Int32Array.from(constant), varying: Int32Array.from(varying) };
}

/** The operands are [a, b] and [c, d]. The cases are literals so that the engine makes a jump table of them. */
function run(instructions: Int32Array, slots: Box, unwrapsAngles: boolean): Defined {
  let whole = true;
  for (let at = 0; at < instructions.length; at += 4) {
    const to = instructions[at + 1] << 1;
    const left = instructions[at + 2] << 1;
    const right = instructions[at + 3] << 1;
    const a = slots[left];
    const b = slots[left + 1];
    const c = slots[right];
    const d = slots[right + 1];
    switch (instructions[at]) {
      case 0 satisfies typeof CODE.add:
        store(slots, to, below(a + c), above(b + d));
        break;
      case 1 satisfies typeof CODE.subtract:
        store(slots, to, below(a - d), above(b - c));
        break;
      case 2 satisfies typeof CODE.multiply:
        multiply(slots, to, a, b, c, d);
        break;
      case 3 satisfies typeof CODE.divide:
        if (c === 0 && d === 0) return 'nowhere';
        if (c <= 0 && d >= 0) whole = false;
        if (c < 0 && d > 0) store(slots, to, -Infinity, Infinity);
        else {
          const least = d === 0 ? -Infinity : below(1 / d) - Number.MIN_VALUE;
          multiply(slots, to, a, b, least, c === 0 ? Infinity : above(1 / c) + Number.MIN_VALUE);
        }
        break;
      case 4 satisfies typeof CODE.atan2:
        if (!encloseAngle(slots, to, left, right, unwrapsAngles)) whole = false;
        store(slots, to, slots[to], slots[to + 1]);
        break;
      case 5 satisfies typeof CODE.negate:
        store(slots, to, -b, -a);
        break;
      case 6 satisfies typeof CODE.square: {
        const least = a > 0 ? a * a : b < 0 ? b * b : 0;
        store(slots, to, least > UNDERFLOW ? below(least) : 0, above(a + b > 0 ? b * b : a * a) + UNDERFLOW);
        break;
      }
      case 7 satisfies typeof CODE.sqrt:
        if (b < 0) return 'nowhere';
        if (a < 0) whole = false;
        store(slots, to, a > 0 ? below(Math.sqrt(a)) : 0, above(Math.sqrt(b)));
        break;
      case 8 satisfies typeof CODE.sin:
        encloseSine(slots, to, left, 0);
        break;
      case 9 satisfies typeof CODE.cos:
        encloseSine(slots, to, left, 1);
        break;
      case 10 satisfies typeof CODE.acos:
        if (a > 1 || b < -1) return 'nowhere';
        if (a < -1 || b > 1) whole = false;
        encloseArccosine(slots, to, left);
        break;
      case 11 satisfies typeof CODE.exp:
        encloseExponential(slots, to, left);
        break;
      case 12 satisfies typeof CODE.ln:
        if (b <= 0) return 'nowhere';
        if (a <= 0) whole = false;
        encloseLogarithm(slots, to, left);
        break;
      default:
        store(slots, to, a > 0 ? a : b < 0 ? -b : 0, a + b > 0 ? b : -a);
    }
  }
  return whole ? 'everywhere' : 'in part';
}

/** An end that overflow has made NaN is given up. */
function store(slots: Box, to: number, low: number, high: number): void {
  slots[to] = low < Infinity ? low : -Infinity;
  slots[to + 1] = high > -Infinity ? high : Infinity;
}

function multiply(slots: Box, to: number, a: number, b: number, c: number, d: number): void {
  let low: number;
  let high: number;
  if (a >= 0) {
    low = c >= 0 ? a * c : b * c;
    high = d >= 0 ? b * d : a * d;
  } else if (b <= 0) {
    low = d >= 0 ? a * d : b * d;
    high = c >= 0 ? b * c : a * c;
  } else {
    low = c >= 0 ? a * d : d <= 0 ? b * c : Math.min(a * d, b * c);
    high = c >= 0 ? b * d : d <= 0 ? a * c : Math.max(a * c, b * d);
  }
  store(slots, to, below(low) - UNDERFLOW, above(high) + UNDERFLOW);
}
