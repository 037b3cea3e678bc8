import type { Catalogue, Signal } from '../search/catalogue.js';
import type { Boson, ModelSource } from './boson.js';
import type { Formulas } from './formulas.js';
import { LIKENESS_RULES, type Likeness } from './likeness.js';
import { allProductions } from './names.js';
import type { Slot } from './program.js';

/** CP as a number, in rows and files. */
export const CP = { even: 1, mixed: 0, odd: -1 } as const;

/** A squared coupling below this does not count against a CP eigenstate. */
const NO_COUPLING = 1e-16;
/** What rounding may do to a ratio that is exactly 1 on paper. */
export const ROUNDING = 1e-12;

export type Failure = 'cp' | 'requires' | 'not-sm-like';

function allVanish(values: Float64Array, slots: Slot[]): boolean {
  for (let k = 0; k < slots.length; k++) if (values[slots[k]] >= NO_COUPLING) return false;
  return true;
}

/** What a signal asks of one boson besides a rate: its CP, sums above a bound, and SM-likeness. */
export class Conditions {
  /** The slots that the tests read. */
  readonly slots: Slot[];
  readonly requires: { sum: Slot; above: number }[];
  readonly likeness: Likeness | undefined;
  private readonly cp: number | undefined;
  private readonly boson: Boson;
  private readonly maxDeviation: number;
  private testedAt = -1;
  private failure: Failure | undefined;

  constructor(signal: Signal, boson: Boson, source: ModelSource, formulas: Formulas, catalogue: Catalogue) {
    const { cp, requires = [], smLike } = signal.example;
    const { standardModel, likeness } = catalogue.bundle;
    const quantity = (name: string): Slot =>
      allProductions(standardModel).some((it) => it.name === name) ? source.ratio(name) : source.branchingRatio(name);
    this.boson = boson;
    this.cp = cp && CP[cp];
    this.requires = requires.map(({ sum, above }) => ({ sum: formulas.sum(sum.map(quantity)), above }));
    this.likeness = smLike?.length ? new LIKENESS_RULES[likeness.rule](smLike, source, boson.sm, formulas) : undefined;
    this.maxDeviation = catalogue.settings.tolerance + ROUNDING;
    const { scalars, pseudoscalars } = boson.couplings;
    const cpSlots = boson.cp === undefined ? [...scalars, ...pseudoscalars] : [boson.cp];
    this.slots = [...(cp ? cpSlots : []), ...this.requires.map(({ sum }) => sum), ...(this.likeness?.slots ?? [])];
    this.failure = undefined;
  }

  /** The first test that the boson fails. Its `slots` must be computed. `serial` tells one point from the next. */
  test(values: Float64Array, serial: number): Failure | undefined {
    if (serial !== this.testedAt) {
      this.failure = this.firstFailure(values);
      this.testedAt = serial;
    }
    return this.failure;
  }

  private firstFailure(values: Float64Array): Failure | undefined {
    const { requires, likeness } = this;
    if (this.cp !== undefined && this.cpOfBoson(values) !== this.cp) return 'cp';
    for (let k = 0; k < requires.length; k++) if (!(values[requires[k].sum] > requires[k].above)) return 'requires';
    if (likeness === undefined) return undefined;
    likeness.measure(values, this.maxDeviation);
    return likeness.deviation <= this.maxDeviation ? undefined : 'not-sm-like';
  }

  cpOfBoson(values: Float64Array): number {
    const { cp, couplings } = this.boson;
    if (cp !== undefined) return values[cp] | 0;
    if (allVanish(values, couplings.pseudoscalars)) return CP.even;
    return allVanish(values, couplings.scalars) ? CP.odd : CP.mixed;
  }
}
