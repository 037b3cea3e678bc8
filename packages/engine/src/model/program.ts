// Runs formulas. There is no physics here, only four kinds of arithmetic step.
import type { SmTable } from '../tables/sm-table.js';

/** The place of one number in the array that a set of formulas works on. */
export type Slot = number;
export const ZERO: Slot = 0;
export const ONE: Slot = 1;

/**
 * - `multiplyAdd`: a b + c.
 * - `divide`: a / b, and 0 unless b is positive.
 * - `locate`: the table's row at the mass a. The next slot gets the fraction of the way to the next row.
 * - `lookUp`: a column of the table, at the row a and the fraction b.
 */
export interface Step {
  kind: 'multiplyAdd' | 'divide' | 'locate' | 'lookUp';
  target: Slot;
  a: Slot;
  b: Slot;
  c: Slot;
  table: SmTable | undefined;
  column: number;
}

function interpret(steps: Step[], values: Float64Array): void {
  for (let k = 0; k < steps.length; k++) {
    const { kind, target, a, b, c } = steps[k];
    if (kind === 'multiplyAdd') values[target] = values[a] * values[b] + values[c];
    else if (kind === 'divide') values[target] = values[b] > 0 ? values[a] / values[b] : 0;
    else {
      const table = steps[k].table as SmTable;
      if (kind === 'locate') table.locate(values, a, target);
      else values[target] = table.between((values[a] | 0) + steps[k].column, values[b]);
    }
  }
}

/** The same steps as one JavaScript function, in which every slot is a constant. Only integers enter its text. */
function generate(steps: Step[], values: Float64Array): () => void {
  const tables = [...new Set(steps.flatMap(({ table }) => table ?? []))];
  const inLocals = new Set<Slot>();
  const lines: string[] = [];
  const read = (slot: Slot): string => {
    if (slot === ZERO || slot === ONE) return slot === ONE ? '1' : '0';
    if (!inLocals.has(slot)) lines.push(`const s${slot} = v[${slot}];`);
    inLocals.add(slot);
    return `s${slot}`;
  };
  for (const { kind, target, a, b, c, table, column } of steps) {
    const t = `t${tables.indexOf(table as SmTable)}`;
    if (kind === 'locate') {
      lines.push(`${t}.locate(v, ${a}, ${target});`);
      continue;
    }
    const [x, y] = [read(a), read(b)];
    // Calls would not all be inlined, so `between` is written out.
    const node = (rows: number): string => `${t}.data[(${x} | 0) + ${column + rows * (table?.width ?? 0)}]`;
    const formula = {
      multiplyAdd: `${x} * ${y} + ${read(c)}`,
      divide: `${y} > 0 ? ${x} / ${y} : 0`,
      lookUp: `${node(0)} + ${y} * (${node(1)} - ${node(0)})`,
    }[kind];
    lines.push(`const s${target} = v[${target}] = ${formula};`);
    inLocals.add(target);
  }
  // The optimiser takes the arrays as constants only if no other function has the same text.
  const source = `'use strict'; return () => {\n${lines.join('\n')}\n}; // ${Math.random()}`;
  return new Function('v', ...tables.map((_, k) => `t${k}`), source)(values, ...tables);
}

/** Generating and optimising a function pays only once about this many steps have been interpreted. */
const STEPS_UNTIL_GENERATED = 1_000_000;
const LEAST_RUNS = 1000;
/** Much longer functions are not optimised. */
const STEPS_PER_FUNCTION = 600;
/** So few look-ups in one function are all inlined. */
const LOCATES_PER_FUNCTION = 3;
/** A page's security policy may forbid generated code, and report each try as a violation. */
const IS_PAGE = 'document' in globalThis || 'WorkerGlobalScope' in globalThis;

const inParts = (steps: Step[], size: number): Step[][] =>
  Array.from({ length: Math.ceil(steps.length / size) }, (_, k) => steps.slice(k * size, (k + 1) * size));

/** Steps on one array. Interpreted or generated, they give the same bits. */
export class Program {
  private readonly steps: Step[];
  private readonly values: Float64Array;
  private runsLeft: number;
  private generated: (() => void)[] | undefined = undefined;

  constructor(steps: Step[], values: Float64Array) {
    this.steps = steps;
    this.values = values;
    this.runsLeft =
      IS_PAGE || steps.length === 0 ? 0 : Math.max(LEAST_RUNS, Math.ceil(STEPS_UNTIL_GENERATED / steps.length));
  }

  run(): void {
    const { generated } = this;
    if (generated !== undefined) {
      for (let k = 0; k < generated.length; k++) generated[k]();
      return;
    }
    interpret(this.steps, this.values);
    if (this.runsLeft > 0 && --this.runsLeft === 0) this.generated = this.generate();
  }

  private generate(): (() => void)[] | undefined {
    const { steps, values } = this;
    // A mass is an input, so locating it waits for no other step.
    const parts = [
      ...inParts(
        steps.filter(({ kind }) => kind === 'locate'),
        LOCATES_PER_FUNCTION,
      ),
      ...inParts(
        steps.filter(({ kind }) => kind !== 'locate'),
        STEPS_PER_FUNCTION,
      ),
    ];
    try {
      return parts.map((part) => generate(part, values));
    } catch (error) {
      if (error instanceof EvalError) return undefined;
      throw error;
    }
  }
}
