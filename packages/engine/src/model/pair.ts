import type { Catalogue } from '../search/catalogue.js';
import type { Boson, ModelSource } from './boson.js';
import { squaredCoupling } from './couplings.js';
import type { Formulas } from './formulas.js';
import type { Inputs } from './inputs.js';
import { allProductions } from './names.js';
import { type Program, type Slot, ZERO } from './program.js';
import { Subject } from './subject.js';

/** The heavier boson of a pair: its own quantities, and those that it shares with the lighter one. */
function pairSource(heavy: Boson, light: Boson, inputs: Inputs, formulas: Formulas): ModelSource {
  const coupling = squaredCoupling(inputs, formulas, [
    [heavy.name, `${light.name}Z`],
    [light.name, `${heavy.name}Z`],
  ]);

  function ratio(name: string): Slot {
    const { production } = heavy.sm.find(name);
    if (production.of !== 'pair') return heavy.ratio(name);
    if (production.sameRatioAs !== undefined) return ratio(production.sameRatioAs);
    const given = inputs.oneOf([
      `${heavy.name}.production.${name}.${light.name}`,
      `${light.name}.production.${name}.${heavy.name}`,
    ]);
    if (given !== undefined) return inputs.given(given) ?? ZERO;
    const weights = (production.couplings ?? []).map(({ weight }) => formulas.constant(Number(weight)));
    return formulas.sumOfProducts(weights.map((weight) => [weight, coupling ?? ZERO]));
  }

  return {
    ratio,
    crossSection: (name) => formulas.multiply(ratio(name), heavy.sm.crossSection(name)),
    branchingRatio: (decay) => heavy.branchingRatio(decay === 'hihi' ? light.name + light.name : decay),
  };
}

/** An ordered pair of neutral bosons. Most have no rate at all, which shows without computing any. */
export class Pair {
  readonly subject: Subject;
  /** Computes its rates, once those of the bosons are. It is made when first needed. */
  program: Program | undefined = undefined;
  /** The sum of the ratios of the productions that only a pair has. */
  readonly production: Slot;
  /** BR(hj -> hi hi). */
  readonly cascade: Slot;

  constructor(j: number, i: number, bosons: Boson[], inputs: Inputs, formulas: Formulas, catalogue: Catalogue) {
    const source = pairSource(bosons[j], bosons[i], inputs, formulas);
    this.subject = new Subject({ j, i, source }, catalogue.signals.pair, bosons, formulas, catalogue);
    const own = allProductions(catalogue.bundle.standardModel).filter(({ of }) => of === 'pair');
    this.production = formulas.sum(own.map(({ name }) => source.ratio(name)));
    this.cascade = source.branchingRatio('hihi');
  }
}
