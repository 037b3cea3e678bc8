import type { BundleContents, SignalTerm } from '@higgs-limits/bundle';
import type { ModelSource } from './boson.js';
import type { Formulas, Slot } from './formulas.js';
import { decayProduct, splitSums } from './rate.js';
import type { RateSource } from './sm-boson.js';

/** How far a boson is from scaling all terms of an SM signal alike. */
export interface Likeness {
  /** The slots that `measure` reads. */
  readonly slots: Int32Array;
  /** Set by `measure`. Infinity if the boson has no rate in the tested terms. */
  deviation: number;
  measure(values: Float64Array): void;
}

type Rule = new (terms: SignalTerm[], model: ModelSource, sm: RateSource, formulas: Formulas) => Likeness;

/** The largest |s b / (s̄ b̄) - 1| over all combinations of a production ratio s with a decay ratio b. */
class UniformLikeness implements Likeness {
  readonly slots: Int32Array;
  deviation = Infinity;
  private readonly productions: number;

  constructor(terms: SignalTerm[], model: ModelSource, sm: RateSource, formulas: Formulas) {
    const productions = [...new Set(terms.map(({ production }) => production))].map((name) => model.ratio(name));
    const decays = [...new Map(terms.map(({ decays }) => [decays.join(), splitSums(decays)])).values()].map((decay) =>
      formulas.divide(decayProduct(formulas, decay, model), decayProduct(formulas, decay, sm)),
    );
    this.productions = productions.length;
    this.slots = Int32Array.from([...productions, ...decays]);
  }

  measure(values: Float64Array): void {
    const { slots } = this;
    // No ratio is negative, so the extremes of s b are those of s times those of b.
    let highest = 1;
    let lowest = 1;
    for (let start = 0, end = this.productions; start < slots.length; start = end, end = slots.length) {
      let sum = 0;
      let max = 0;
      let min = Infinity;
      for (let k = start; k < end; k++) {
        const ratio = values[slots[k]];
        sum += ratio;
        if (ratio > max) max = ratio;
        if (ratio < min) min = ratio;
      }
      const perMean = (end - start) / sum;
      highest *= max * perMean;
      lowest *= min * perMean;
    }
    this.deviation = highest > 0 ? Math.max(highest - 1, 1 - lowest) : Infinity;
  }
}

/**
 * The largest w |s b / c - 1| over the terms. That is the difference between a term's share of the boson's rate and
 * its share w of the SM rate, which needs no ratio of branching ratios.
 */
class WeightedLikeness implements Likeness {
  /** For each term: the boson's production and decay, then the SM's. */
  readonly slots: Int32Array;
  deviation = Infinity;
  private readonly rates: Float64Array;

  constructor(terms: SignalTerm[], model: ModelSource, sm: RateSource, formulas: Formulas) {
    const slots: Slot[] = [];
    for (const { production, weight, decays } of terms) {
      const sums = splitSums(decays);
      for (const source of [model, sm]) {
        slots.push(formulas.multiply(formulas.constant(weight), source.crossSection(production)));
        slots.push(decayProduct(formulas, sums, source));
      }
    }
    this.slots = Int32Array.from(slots);
    this.rates = new Float64Array(2 * terms.length);
  }

  measure(values: Float64Array): void {
    const { slots, rates } = this;
    let total = 0;
    let smTotal = 0;
    for (let k = 0; k < rates.length; k += 2) {
      const smRate = values[slots[2 * k + 2]] * values[slots[2 * k + 3]];
      const rate = smRate > 0 ? values[slots[2 * k]] * values[slots[2 * k + 1]] : 0;
      rates[k] = rate;
      rates[k + 1] = smRate;
      total += rate;
      smTotal += smRate;
    }
    const scale = smTotal / total;
    let largest = 0;
    for (let k = 0; k < rates.length; k += 2) {
      const difference = Math.abs(rates[k] * scale - rates[k + 1]);
      if (difference > largest) largest = difference;
    }
    this.deviation = total > 0 ? largest / smTotal : Infinity;
  }
}

export const LIKENESS_RULES: Record<BundleContents['likeness']['rule'], Rule> = {
  uniform: UniformLikeness,
  weighted: WeightedLikeness,
};
