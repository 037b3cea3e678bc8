import type { SignalTerm } from '@higgs-limits/bundle';
import type { Formulas } from './formulas.js';
import { ONE, type Slot } from './program.js';
import type { RateSource } from './sm-boson.js';

/** (Σ weight × production) × Π decays × Π lightDecays, where each decay is a sum. */
export interface RateFactor {
  productions: { name: string; weight: number }[];
  decays: string[][];
  lightDecays: string[][];
}

export const splitSums = (decays: readonly string[] = []): string[][] => decays.map((sum) => sum.split('+'));

function mergeBy(
  factors: RateFactor[],
  keyOf: (factor: RateFactor) => unknown,
  merge: (into: RateFactor, factor: RateFactor) => void,
): RateFactor[] {
  const merged = new Map<string, RateFactor>();
  for (const factor of factors) {
    const key = JSON.stringify(keyOf(factor));
    const into = merged.get(key);
    if (into) merge(into, factor);
    else merged.set(key, factor);
  }
  return [...merged.values()];
}

/** The same sum with brackets: five productions into six decays take one multiplication, not thirty. */
export function factorise(terms: readonly SignalTerm[]): RateFactor[] {
  const single = terms.map(({ production, weight, decays, lightDecays }) => ({
    productions: [{ name: production, weight }],
    decays: splitSums(decays),
    lightDecays: splitSums(lightDecays),
  }));
  const byDecays = mergeBy(
    single,
    ({ decays, lightDecays }) => [decays, lightDecays],
    (into, { productions }) => into.productions.push(...productions),
  );
  return mergeBy(
    byDecays,
    ({ productions, decays, lightDecays }) => [productions, decays.length === 1 || decays, lightDecays],
    (into, { decays }) => into.decays[0].push(...decays[0]),
  );
}

export function decayProduct(formulas: Formulas, decays: string[][], source: RateSource): Slot {
  return formulas.product(decays.map((sum) => formulas.sum(sum.map((decay) => source.branchingRatio(decay)))));
}

export function rateOf(formulas: Formulas, factors: RateFactor[], source: RateSource, light?: RateSource): Slot {
  return formulas.sumOfProducts(
    factors.map(({ productions, decays, lightDecays }) => [
      formulas.sumOfProducts(
        productions.map(({ name, weight }) => [formulas.constant(weight), source.crossSection(name)]),
      ),
      formulas.multiply(
        decayProduct(formulas, decays, source),
        light ? decayProduct(formulas, lightDecays, light) : ONE,
      ),
    ]),
  );
}
