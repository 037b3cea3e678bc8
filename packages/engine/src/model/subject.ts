import type { Catalogue, Signal } from '../search/catalogue.js';
import type { Boson, ModelSource } from './boson.js';
import { Conditions } from './conditions.js';
import type { Formulas } from './formulas.js';
import { type Slot, ZERO } from './program.js';
import { rateOf } from './rate.js';

/** What analyses are applied to: one boson, or an ordered pair. It has a rate in each signal of its kind. */
export class Subject {
  /** The boson, or the heavier of the pair, as an index of the point's bosons. */
  readonly j: number;
  /** The lighter of the pair, or -1. */
  readonly i: number;
  readonly source: ModelSource;
  /** These three go by the signal's index. */
  readonly rates: Slot[];
  readonly conditions: (Conditions | undefined)[];
  /** The place on a table's second axis, where that is a branching ratio. */
  readonly secondAxis: Slot[];
  /** Every slot that can change a result. */
  readonly slots: Slot[];

  constructor(
    { j, i, source }: Pick<Subject, 'j' | 'i' | 'source'>,
    signals: Signal[],
    bosons: Boson[],
    formulas: Formulas,
    catalogue: Catalogue,
  ) {
    this.j = j;
    this.i = i;
    this.source = source;
    this.rates = signals.map(({ factors }) => rateOf(formulas, factors, source, bosons[i]));
    this.secondAxis = signals.map(({ example: { limit } }, index) =>
      limit.secondAxis === undefined || this.rates[index] === ZERO ? ZERO : source.branchingRatio(limit.secondAxis),
    );
    this.conditions = signals.map((signal, index) => {
      const { cp, requires, smLike } = signal.example;
      const tested = (cp || requires || smLike) && this.rates[index] !== ZERO;
      return tested ? new Conditions(signal, bosons[j], source, formulas, catalogue) : undefined;
    });
    this.slots = [...this.rates, ...this.secondAxis].concat(...this.conditions.map((it) => it?.slots ?? []));
  }
}
