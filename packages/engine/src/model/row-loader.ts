import type { Inputs } from './inputs.js';
import type { Slot } from './program.js';

/** A value between this and 0 is a rounded zero. */
const NEGATIVE = -1e-9;

type Rule = 'mass' | 'amount' | 'signed' | 'cp' | 'skipped';

function ruleOf(name: string | null): Rule {
  if (name === null) return 'skipped';
  if (/^\w+\.mass$/.test(name)) return 'mass';
  if (/^\w+\.cp$/.test(name)) return 'cp';
  return /^\w+\.(kappa\.|massUncertainty$)/.test(name) ? 'signed' : 'amount';
}

/** A finite value from here up needs no second look. */
const FLOOR: Record<Rule, number> = {
  mass: Number.MIN_VALUE,
  amount: 0,
  signed: -Number.MAX_VALUE,
  skipped: -Number.MAX_VALUE,
  cp: Infinity,
};

/** Copies a row of numbers into the slots of its columns, and tells a physical point from an invalid one. */
export class RowLoader {
  private readonly inputs: Inputs;
  private readonly rules: Rule[];
  private readonly floors: Float64Array;
  /** All columns, and those in which not every finite number from 0 up will do. */
  private readonly all: number[];
  private readonly stricter: number[];
  private readonly used: boolean[];
  /** For a branching ratio, the column of its boson's width, or else -1. */
  private readonly widthColumns: number[];

  constructor(inputs: Inputs, used: ReadonlySet<Slot>) {
    const { columns, firstSlot } = inputs;
    this.inputs = inputs;
    this.rules = columns.map(ruleOf);
    this.floors = Float64Array.from(this.rules, (rule) => FLOOR[rule]);
    this.all = columns.map((_, column) => column);
    this.stricter = this.all.filter((column) => this.floors[column] > 0);
    this.used = columns.map((_, column) => used.has(firstSlot + column));
    this.widthColumns = columns.map((name) => {
      const width = name?.includes('.br.') ? inputs.given(name.replace(/\..*/, '.width')) : undefined;
      return width === undefined ? -1 : width - firstSlot;
    });
  }

  /** Returns the first column that makes the point invalid, or -1. */
  load(rows: Float64Array, start: number, values: Float64Array): number {
    const { floors } = this;
    const { firstSlot } = this.inputs;
    const width = floors.length;
    // The usual row needs no call, and a loop without one is much faster.
    let usual = true;
    for (let column = 0; column < width; column++) {
      const value = rows[(start + column) | 0];
      values[(firstSlot + column) | 0] = value;
      if (!(value >= 0 && value < Infinity)) usual = false;
    }
    const doubtful = usual ? this.stricter : this.all;
    for (let k = 0; k < doubtful.length; k++) {
      const column = doubtful[k];
      const value = rows[start + column];
      if (!(value >= floors[column] && value < Infinity) && !this.mend(rows, start, column, values)) return column;
    }
    return -1;
  }

  private mend(rows: Float64Array, start: number, column: number, values: Float64Array): boolean {
    const value = rows[start + column];
    const rule = this.rules[column];
    if (rule === 'mass') return false;
    if (rule === 'cp' && (value === 1 || value === -1 || value === 0)) return true;
    values[this.inputs.firstSlot + column] = 0;
    if (rule === 'amount' && value < 0) return value >= NEGATIVE;
    // A stable boson has no decays to divide, so generators write 0/0.
    const width = this.widthColumns[column];
    const stable = width >= 0 && rows[start + width] <= 0;
    return !this.used[column] || (stable && Number.isNaN(value));
  }

  reason(column: number, value: number): string {
    const rule = this.rules[column];
    const found = `${this.inputs.columns[column]} is ${value}`;
    if (!Number.isFinite(value)) return `${found}, not a finite number`;
    if (rule === 'cp') return `${found}, but CP is 1 (even), -1 (odd) or 0 (mixed)`;
    return rule === 'mass' ? `${found}, but a mass must be positive` : `${found}, but it cannot be negative`;
  }
}
