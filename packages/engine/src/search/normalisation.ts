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
  private readonly divisors: Int32Array;
  private readonly programs: (Program | undefined)[];
  private readonly bounds: ({ lookUps: Step[]; rest: Program } | undefined)[];
  private readonly values: Float64Array;

  constructor(reference: SmReference, signals: Signal[]) {
    const { formulas } = this;
    this.mass = formulas.input();
    const sm = new SmBoson(reference, formulas, this.mass);
    this.divisors = Int32Array.from(signals, ({ factors, example: { limit, signal } }) => {
      if (limit.quantity === 'sm-ratio') return rateOf(formulas, factors, sm);
      return limit.quantity === 'sm-production-ratio' ? sm.crossSection(signal[0].production) : ONE;
    });
    this.programs = signals.map(() => undefined);
    this.bounds = signals.map(() => undefined);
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

  /** No divisor between these masses is below this, since it only adds and multiplies columns. */
  lowest({ index }: Signal, from: number, to: number): number {
    const { values } = this;
    const divisor = this.divisors[index];
    if (!this.bounds[index]) {
      const steps = this.formulas.stepsFor([divisor]);
      const rest = new Program(
        steps.filter(({ table }) => !table),
        values,
      );
      this.bounds[index] = { lookUps: steps.filter(({ kind }) => kind === 'lookUp'), rest };
    }
    const { lookUps, rest } = this.bounds[index];
    for (const { target, table, column } of lookUps) values[target] = table?.lowest(column, from, to) ?? 0;
    rest.run();
    return values[divisor];
  }

  private compile({ index }: Signal): Program {
    this.programs[index] = new Program(this.formulas.stepsFor([this.divisors[index]]), this.values);
    return this.programs[index];
  }
}
