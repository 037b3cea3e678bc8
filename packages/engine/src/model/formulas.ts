import type { SmTable } from '../tables/sm-table.js';
import { ONE, type Slot, type Step, ZERO } from './program.js';

/**
 * Arithmetic that is written down once for a kind of point, and then run for each point without allocating.
 * Equal formulas share a slot, so what several analyses need is computed once, and terms that are zero drop out.
 */
export class Formulas {
  /** For each slot the step that computes it, or nothing for an input or a constant. */
  private readonly steps: (Step | undefined)[] = [undefined, undefined];
  /** For each slot, the steps that have it as their first operand. */
  private readonly users: (Step[] | undefined)[] = [undefined, undefined];
  private readonly constants = new Map([
    [0, ZERO],
    [1, ONE],
  ]);

  /** A slot that the caller fills. Inputs made in a row have slots in a row. */
  input(): Slot {
    this.users.push(undefined);
    return this.steps.push(undefined) - 1;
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
    return a > b ? this.step('multiplyAdd', a, b, c) : this.step('multiplyAdd', b, a, c);
  }

  multiply(a: Slot, b: Slot): Slot {
    return this.multiplyAdd(a, b, ZERO);
  }

  /** a / b, and 0 unless b is positive: below a threshold, at zero width, or outside an SM table. */
  divide(a: Slot, b: Slot): Slot {
    return a === ZERO || b === ZERO ? ZERO : this.step('divide', a, b, ZERO);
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

  /** A column of an SM table at a mass. */
  lookUp(table: SmTable, column: number, mass: Slot): Slot {
    const row = this.step('locate', mass, ZERO, ZERO, table);
    return this.step('lookUp', row, row + 1, ZERO, table, column);
  }

  private step(kind: Step['kind'], a: Slot, b: Slot, c: Slot, table?: SmTable, column = 0): Slot {
    this.users[a] ??= [];
    const known = this.users[a];
    for (let k = 0; k < known.length; k++) {
      const it = known[k];
      if (it.b === b && it.c === c && it.kind === kind && it.table === table && it.column === column) return it.target;
    }
    const target = this.input();
    if (kind === 'locate') this.input();
    this.steps[target] = { kind, target, a, b, c, table, column };
    known.push(this.steps[target]);
    return target;
  }

  /** These slots and all that they are computed from. */
  sourcesOf(wanted: Iterable<Slot>): Set<Slot> {
    const sources = new Set(wanted);
    sources.forEach((slot) => {
      const step = this.steps[slot];
      if (step) sources.add(step.a).add(step.b).add(step.c);
    });
    return sources;
  }

  /** The steps that compute `wanted`, in order, once the slots in `done` have been computed. */
  stepsFor(wanted: Iterable<Slot>, done?: ReadonlySet<Slot>): Step[] {
    const steps: Step[] = [];
    const sources = new Set(wanted);
    sources.forEach((slot) => {
      const step = this.steps[slot];
      if (!step || done?.has(slot)) return;
      steps.push(step);
      sources.add(step.a).add(step.b).add(step.c);
    });
    // A slot comes after its operands.
    return steps.sort((first, second) => first.target - second.target);
  }

  /** The array to work on. No new formula may be added after this. */
  allocate(): Float64Array {
    const values = new Float64Array(this.steps.length);
    for (const [value, slot] of this.constants) values[slot] = value;
    return values;
  }
}
