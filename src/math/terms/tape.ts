/* Terms as a flat list of instructions. Nothing is compiled to code, which a content security policy forbids. */
import type { Term } from './term';

export const CODE = {
  add: 0,
  subtract: 1,
  multiply: 2,
  divide: 3,
  atan2: 4,
  negate: 5,
  square: 6,
  sqrt: 7,
  sin: 8,
  cos: 9,
  acos: 10,
  exp: 11,
  ln: 12,
  abs: 13,
} as const;

export interface Tape {
  /** The first slots hold the variables. */
  readonly variableCount: number;
  /** Every slot's value, with the constants filled in. Evaluation works in it. */
  readonly slots: Float64Array;
  /** Four numbers an instruction: its code, and the slots of its result and its two operands. */
  readonly instructions: Int32Array;
  /** The slot of each term. */
  readonly results: Int32Array;
}

/** Equal subterms share a slot. `variables` must name all that the terms use. */
export function record(terms: readonly Term[], variables: readonly string[]): Tape {
  const slots = variables.map(() => 0);
  const instructions: number[] = [];
  const slotOfTerm = new Map<Term, number>(variables.map((name, slot) => [name, slot]));
  const slotOfInstruction = new Map<string, number>();

  function allocate(term: Term): number {
    if (typeof term === 'string') throw new Error(`The variable ${term} is not declared.`);
    if (typeof term === 'number') return slots.push(term) - 1;
    const [left, right] = [slotOf(term.left), slotOf(term.right ?? term.left)];
    const key = `${term.operation} ${left} ${right}`;
    const known = slotOfInstruction.get(key);
    if (known !== undefined) return known;
    slotOfInstruction.set(key, slots.length);
    instructions.push(CODE[term.operation], slots.length, left, right);
    return slots.push(0) - 1;
  }

  function slotOf(term: Term): number {
    const slot = slotOfTerm.get(term) ?? allocate(term);
    slotOfTerm.set(term, slot);
    return slot;
  }

  const results = Int32Array.from(terms.map(slotOf));
  return {
    variableCount: variables.length,
    slots: Float64Array.from(slots),
    instructions: Int32Array.from(instructions),
    results,
  };
}

/** The terms' values, or undefined where one has no real value. */
export function evaluate(tape: Tape, values: ArrayLike<number>): number[] | undefined {
  const { slots, instructions, results, variableCount } = tape;
  for (let slot = 0; slot < variableCount; slot++) slots[slot] = values[slot];
  for (let at = 0; at < instructions.length; at += 4)
    slots[instructions[at + 1]] = apply(
      instructions[at],
      slots[instructions[at + 2]],
      slots[instructions[at + 3]],
    );
  const found: number[] = [];
  for (const slot of results) {
    if (!Number.isFinite(slots[slot])) return undefined;
    found.push(slots[slot]);
  }
  return found;
}

/** The cases are literals so that the engine makes a jump table of them. */
function apply(code: number, left: number, right: number): number {
  switch (code) {
    case 0 satisfies typeof CODE.add:
      return left + right;
    case 1 satisfies typeof CODE.subtract:
      return left - right;
    case 2 satisfies typeof CODE.multiply:
      return left * right;
    case 3 satisfies typeof CODE.divide:
      return left / right;
    case 4 satisfies typeof CODE.atan2:
      return Math.atan2(left, right);
    case 5 satisfies typeof CODE.negate:
      return -left;
    case 6 satisfies typeof CODE.square:
      return left * left;
    case 7 satisfies typeof CODE.sqrt:
      return Math.sqrt(left);
    case 8 satisfies typeof CODE.sin:
      return Math.sin(left);
    case 9 satisfies typeof CODE.cos:
      return Math.cos(left);
    case 10 satisfies typeof CODE.acos:
      return Math.acos(left);
    case 11 satisfies typeof CODE.exp:
      return Math.exp(left);
    case 12 satisfies typeof CODE.ln:
      return Math.log(left);
    default:
      return Math.abs(left);
  }
}
