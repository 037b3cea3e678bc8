import type { SmReference } from '@higgs-limits/bundle';
import { Formulas } from '../model/formulas.js';
import { ONE, Program, type Slot, type Step } from '../model/program.js';
import { rateOf } from '../model/rate.js';
import { SmBoson } from '../model/sm-boson.js';
import type { Signal } from './catalogue.js';

/** What a rate is divided by, to give the quantity that an analysis limits. */
export class Normalisation {
  private readonly formulas = new Formulas();
  private readonly mass: Slot;
  private readonly divisors: Slot[];
  private readonly programs: (Program | undefined)[];
  private bounding: { lookUps: Step[]; arithmetic: Program } | undefined = undefined;
  private readonly values: Float64Array;

  constructor(reference: SmReference, signals: Signal[]) {
    const { formulas } = this;
    this.mass = formulas.input();
    const sm = new SmBoson(reference, formulas, this.mass);
    this.divisors = signals.map(({ factors, example: { limit, signal } }) => {
      if (limit.quantity === 'sm-ratio') return rateOf(formulas, factors, sm);
      return limit.quantity === 'sm-production-ratio' ? sm.crossSection(signal[0].production) : ONE;
    });
    this.programs = signals.map(() => undefined);
    this.values = formulas.allocate();
  }

  /** Sets `predicted` to the rate over the divisor at `centralMass`. False where the SM has no such rate. */
  apply(signal: Signal, reading: { rate: number; centralMass: number; predicted: number }): boolean {
    const { values } = this;
    const divisor = this.divisors[signal.index];
    if (divisor !== ONE) {
      values[this.mass] = reading.centralMass;
      (this.programs[signal.index] ?? this.compile(signal)).run();
    }
    reading.predicted = reading.rate / values[divisor];
    return values[divisor] > 0;
  }

  /** For each signal, a value that its divisor is never below between these masses: it only adds and multiplies columns. */
  lowest(from: number, to: number): number[] {
    const { values } = this;
    if (!this.bounding) {
      const steps = this.formulas.stepsFor(this.divisors);
      const arithmetic = new Program(
        steps.filter(({ table }) => !table),
        values,
      );
      this.bounding = { lookUps: steps.filter(({ kind }) => kind === 'lookUp'), arithmetic };
    }
    for (const { target, table, column } of this.bounding.lookUps)
      values[target] = table?.lowest(column, from, to) ?? 0;
    this.bounding.arithmetic.run();
    return this.divisors.map((slot) => values[slot]);
  }

  private compile({ index }: Signal): Program {
    this.programs[index] = new Program(this.formulas.stepsFor([this.divisors[index]]), this.values);
    return this.programs[index];
  }
}
