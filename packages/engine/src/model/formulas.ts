/** The place of one number in the array that a set of formulas works on. */
export type Slot = number;
export const ZERO: Slot = 0;
export const ONE: Slot = 1;

/** Steps of four numbers: `values[target] = values[a] * values[b] + values[c]`, or a quotient if c is `DIVIDE`. */
export type Program = Int32Array;
const DIVIDE = -1;

/**
 * Arithmetic that is written down once for a kind of point, and then run for each point without allocating.
 * Equal formulas share a slot, so what several analyses need is computed once, and terms that are zero drop out.
 */
export class Formulas {
  /** For each slot its operands, or nothing for an input or a constant. */
  private readonly operands: ([Slot, Slot, Slot] | undefined)[] = [undefined, undefined];
  private readonly known = new Map<string, Slot>();
  private readonly constants = new Map([
    [0, ZERO],
    [1, ONE],
  ]);

  /** A slot that the caller fills. Inputs made in a row have slots in a row. */
  input(): Slot {
    return this.operands.push(undefined) - 1;
  }

  constant(value: number): Slot {
    const slot = this.constants.get(value) ?? this.input();
    this.constants.set(value, slot);
    return slot;
  }

  multiplyAdd(a: Slot, b: Slot, c: Slot): Slot {
    if (a === ZERO || b === ZERO) return c;
    if (c === ZERO && a === ONE) return b;
    if (c === ZERO && b === ONE) return a;
    return a < b ? this.step(a, b, c) : this.step(b, a, c);
  }

  multiply(a: Slot, b: Slot): Slot {
    return this.multiplyAdd(a, b, ZERO);
  }

  /** a / b, and 0 unless b is positive: below a threshold, at zero width, or outside an SM table. */
  divide(a: Slot, b: Slot): Slot {
    return a === ZERO || b === ZERO ? ZERO : this.step(a, b, DIVIDE);
  }

  sum(slots: readonly Slot[]): Slot {
    return slots.reduce((total, slot) => this.multiplyAdd(slot, ONE, total), ZERO);
  }

  product(slots: readonly Slot[]): Slot {
    return slots.reduce((total, slot) => this.multiply(slot, total), ONE);
  }

  sumOfProducts(pairs: readonly (readonly [Slot, Slot])[]): Slot {
    return pairs.reduce((total, pair) => this.multiplyAdd(pair[0], pair[1], total), ZERO);
  }

  private step(a: Slot, b: Slot, c: Slot): Slot {
    const key = `${a} ${b} ${c}`;
    let slot = this.known.get(key);
    if (slot === undefined) {
      slot = this.operands.push([a, b, c]) - 1;
      this.known.set(key, slot);
    }
    return slot;
  }

  /** These slots and all that they are computed from. */
  sourcesOf(wanted: Iterable<Slot>): Set<Slot> {
    const sources = new Set(wanted);
    for (const slot of sources) {
      const operands = this.operands[slot];
      if (operands) sources.add(operands[0]).add(operands[1]).add(Math.max(operands[2], ZERO));
    }
    return sources;
  }

  /** The steps that compute `wanted`, once `done` has been computed. */
  program(wanted: Iterable<Slot>, done: Iterable<Slot> = []): Program {
    const computed = this.sourcesOf(done);
    const steps: number[] = [];
    // A slot comes after its operands.
    for (const slot of Int32Array.from(this.sourcesOf(wanted)).sort()) {
      const operands = this.operands[slot];
      if (operands && !computed.has(slot)) steps.push(slot, operands[0], operands[1], operands[2]);
    }
    return Int32Array.from(steps);
  }

  /** The array to work on. No new formula may be added after this. */
  allocate(): Float64Array {
    const values = new Float64Array(this.operands.length);
    for (const [value, slot] of this.constants) values[slot] = value;
    return values;
  }
}

export function run(program: Program, values: Float64Array): void {
  for (let k = 0; k < program.length; k += 4) {
    const a = values[program[k + 1]];
    const b = values[program[k + 2]];
    const c = program[k + 3];
    if (c !== DIVIDE) values[program[k]] = a * b + values[c];
    else values[program[k]] = b > 0 ? a / b : 0;
  }
}
