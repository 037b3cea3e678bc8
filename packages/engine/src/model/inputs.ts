import type { Bundle } from '@higgs-limits/bundle';
import { InputError } from '../errors.js';
import type { Formulas } from './formulas.js';
import { countBosons, quantityNames, unknownQuantity } from './names.js';
import type { Slot } from './program.js';

/** The columns that a kind of point gives, each with the slot that its value is copied to. */
export class Inputs {
  readonly columns: readonly (string | null)[];
  readonly neutral: number;
  readonly charged: number;
  /** The slot of the first column. The others follow it. */
  readonly firstSlot: Slot;
  private readonly slots = new Map<string, Slot>();

  constructor(bundle: Bundle, columns: readonly (string | null)[], formulas: Formulas) {
    this.columns = [...columns];
    const { neutral, charged } = countBosons(columns);
    this.neutral = neutral;
    this.charged = charged;
    const names = quantityNames(bundle, neutral, charged);
    const valid = new Set(names);
    const slots = columns.map(() => formulas.input());
    this.firstSlot = slots[0];
    columns.forEach((name, column) => {
      if (name === null) return;
      if (!valid.has(name)) throw unknownQuantity(name, valid.has('h1.mass') ? names : quantityNames(bundle, 1, 1));
      if (this.slots.has(name)) throw new InputError(`"${name}" is given twice`);
      this.slots.set(name, slots[column]);
    });
    if (neutral + charged === 0) throw new InputError('the point has no boson: expected at least "h1.mass"');
    const missing = names.find((name) => /^\w+\.mass$/.test(name) && !this.slots.has(name));
    if (missing) throw new InputError(`"${missing}" is missing: every boson needs a mass`);
  }

  given(name: string): Slot | undefined {
    return this.slots.get(name);
  }

  /** Which of several names for one quantity is given. */
  oneOf(names: string[]): string | undefined {
    const given = names.filter((name) => this.slots.has(name));
    if (given.length > 1 && given[0] !== given[1]) {
      throw new InputError(`"${given[0]}" and "${given[1]}" are the same quantity: give only one`);
    }
    return given[0];
  }
}
