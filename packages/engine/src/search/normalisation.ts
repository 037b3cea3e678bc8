import type { SmReference } from '@higgs-limits/bundle';
import { Formulas, ONE, type Program, run, type Slot } from '../model/formulas.js';
import { rateOf } from '../model/rate.js';
import { SmBoson } from '../model/sm-boson.js';
import type { SmTableReader } from '../tables/sm-table.js';
import type { Signal } from './catalogue.js';

interface Steps {
  readers: SmTableReader[];
  program: Program;
}

/** What a rate is divided by, to give the quantity that an analysis limits. */
export class Normalisation {
  private readonly formulas = new Formulas();
  private readonly sm: SmBoson;
  private readonly mass: Slot;
  private readonly divisors: Int32Array;
  private readonly steps: (Steps | undefined)[];
  private readonly values: Float64Array;

  constructor(reference: SmReference, signals: Signal[]) {
    const { formulas } = this;
    const sm = new SmBoson(reference, formulas);
    this.sm = sm;
    this.mass = formulas.input();
    this.divisors = Int32Array.from(signals, ({ factors, example: { limit, signal } }) => {
      if (limit.quantity === 'sm-ratio') return rateOf(formulas, factors, sm);
      return limit.quantity === 'sm-production-ratio' ? sm.crossSection(signal[0].production) : ONE;
    });
    this.steps = signals.map(() => undefined);
    this.values = formulas.allocate();
  }

  /** Sets `predicted` to the rate over the divisor at `centralMass`. False where the SM has no such rate. */
  apply(signal: Signal, reading: { rate: number; centralMass: number; predicted: number }): boolean {
    const { values } = this;
    const divisor = this.divisors[signal.index];
    if (divisor !== ONE) {
      const { readers, program } = this.steps[signal.index] ?? this.compile(signal);
      values[this.mass] = reading.centralMass;
      for (let table = 0; table < readers.length; table++) readers[table].read(values, this.mass);
      run(program, values);
    }
    reading.predicted = reading.rate / values[divisor];
    return values[divisor] > 0;
  }

  /** No divisor between these masses is below this, since it only adds and multiplies columns. */
  lowest(signal: Signal, from: number, to: number): number {
    const { readers, program } = this.steps[signal.index] ?? this.compile(signal);
    for (const reader of readers) reader.readLowest(this.values, from, to);
    run(program, this.values);
    return this.values[this.divisors[signal.index]];
  }

  private compile({ index }: Signal): Steps {
    const wanted = [this.divisors[index]];
    const steps = { readers: this.sm.readers(this.formulas.sourcesOf(wanted)), program: this.formulas.program(wanted) };
    this.steps[index] = steps;
    return steps;
  }
}
