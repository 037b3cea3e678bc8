import type { Catalogue, Signal } from '../search/catalogue.js';
import type { Zone } from '../search/shortlists.js';
import type { Boson, ModelSource } from './boson.js';
import { Conditions } from './conditions.js';
import { type Formulas, type Program, run, type Slot, ZERO } from './formulas.js';
import { rateOf } from './rate.js';

/** What analyses are applied to: one boson, or an ordered pair. It has a rate in each signal of its kind. */
export class Subject {
  /** The boson, or the heavier of the pair, as an index of the point's bosons. */
  readonly j: number;
  /** The lighter of the pair, or -1. */
  readonly i: number;
  readonly source: ModelSource;
  /** These three go by the signal's index. */
  readonly rates: Int32Array;
  readonly conditions: (Conditions | undefined)[];
  /** The place on a table's second axis, where that is a branching ratio. */
  readonly secondAxis: Int32Array;
  /** Computed with the rates, whichever of them are asked for. */
  readonly always: Slot[];
  /** Computed before the rates. */
  private readonly done: Slot[];
  private readonly formulas: Formulas;
  private readonly programs: (Program | undefined)[] = [];

  constructor(
    { j, i, source, always, done }: Pick<Subject, 'j' | 'i' | 'source' | 'always'> & { done: Slot[] },
    signals: Signal[],
    bosons: Boson[],
    formulas: Formulas,
    catalogue: Catalogue,
  ) {
    this.j = j;
    this.i = i;
    this.source = source;
    this.always = always;
    this.done = done;
    this.formulas = formulas;
    this.rates = Int32Array.from(signals, ({ factors }) => rateOf(formulas, factors, source, bosons[i]));
    this.secondAxis = Int32Array.from(signals, ({ example: { limit } }, index) =>
      limit.secondAxis === undefined || this.rates[index] === ZERO ? ZERO : source.branchingRatio(limit.secondAxis),
    );
    this.conditions = signals.map((signal, index) => {
      const { cp, requires, smLike } = signal.example;
      const tested = (cp || requires || smLike) && this.rates[index] !== ZERO;
      return tested ? new Conditions(signal, this.rates[index], bosons[j], source, formulas, catalogue) : undefined;
    });
  }

  /** Every slot that can change a result. */
  get slots(): Slot[] {
    return [...this.rates, ...this.secondAxis, ...this.conditions.flatMap((conditions) => conditions?.slots ?? [])];
  }

  /** Computes the rates in the signals of a zone. */
  compute(zone: Zone, values: Float64Array): void {
    run((zone.index < this.programs.length && this.programs[zone.index]) || this.compile(zone), values);
  }

  private compile({ index, signals }: Zone): Program {
    const wanted = signals.flatMap((signal) => [this.rates[signal.index], this.secondAxis[signal.index]]);
    const program = this.formulas.program([...this.always, ...wanted], this.done);
    while (this.programs.length < index) this.programs.push(undefined);
    this.programs[index] = program;
    return program;
  }
}
