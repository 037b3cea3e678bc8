import type { Boson, ModelSource } from './boson.js';
import { squaredCoupling } from './couplings.js';
import { type Formulas, type Slot, ZERO } from './formulas.js';
import type { Inputs } from './inputs.js';

/** The heavier boson of a pair: its own quantities, and those that it shares with the lighter one. */
export function pairSource(heavy: Boson, light: Boson, inputs: Inputs, formulas: Formulas): ModelSource {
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
