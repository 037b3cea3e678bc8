// How a boson's production ratios, width and branching ratios follow from what the point gives.
// A quantity that is given is used as it is. The rest comes from partonic ratios or couplings, or is zero.
import { decayNames, type Production, type SmReference } from '@higgs-limits/bundle';
import { SquaredCouplings } from './couplings.js';
import type { Formulas } from './formulas.js';
import type { Inputs } from './inputs.js';
import { smDecays } from './names.js';
import { ONE, type Slot, ZERO } from './program.js';
import { type RateSource, SmBoson } from './sm-boson.js';

export interface ModelSource extends RateSource {
  /** The production, relative to its reference. */
  ratio(production: string): Slot;
}

export class Boson implements ModelSource {
  /** Such as `h2` or `Hplus1`. */
  readonly name: string;
  readonly mass: Slot;
  readonly massUncertainty: Slot;
  readonly width: Slot;
  readonly cp: Slot | undefined;
  /** The sum of all branching ratios. */
  readonly branchingSum: Slot;
  /** The non-SM branching ratios, if the width is computed from them. */
  readonly nonSmInWidth: Slot;
  readonly sm: SmBoson;
  readonly couplings: SquaredCouplings;
  private readonly inputs: Inputs;
  private readonly formulas: Formulas;
  private readonly branchingRatios = new Map<string, Slot>();
  private readonly crossSections = new Map<string, Slot>();

  constructor(name: string, kind: 'neutral' | 'charged', reference: SmReference, inputs: Inputs, formulas: Formulas) {
    this.name = name;
    this.inputs = inputs;
    this.formulas = formulas;
    this.mass = this.given('mass') ?? ZERO;
    this.massUncertainty = this.given('massUncertainty') ?? ZERO;
    this.cp = this.given('cp');
    const sm = new SmBoson(reference, formulas, this.mass);
    const couplings = new SquaredCouplings(name, this.mass, inputs, formulas, sm);
    this.sm = sm;
    this.couplings = couplings;

    const standard = kind === 'neutral' ? smDecays(reference) : [];
    const cascades = Array.from({ length: inputs.neutral }, (_, i) => `h${i + 1}h${i + 1}`);
    const nonStandard = [...decayNames(reference, kind), 'other', ...cascades].filter((it) => !standard.includes(it));
    const givenSum = (decays: string[]): Slot => formulas.sum(decays.map((it) => this.given(`br.${it}`) ?? ZERO));
    const scaledSmSum = (decays: string[]): Slot =>
      formulas.sumOfProducts(decays.map((decay) => [couplings.decay(decay), sm.branchingRatio(decay)]));
    // Rounded tables need not add up to 1, and SM couplings must give the SM's width exactly.
    const smSum = formulas.sum(standard.map((decay) => sm.branchingRatio(decay)));
    const nonSm = givenSum(nonStandard);
    const smShare = formulas.multiplyAdd(formulas.constant(-1), nonSm, ONE);
    const scale = formulas.divide(formulas.divide(scaledSmSum(standard), smSum), smShare);
    this.width = this.given('width') ?? formulas.multiply(sm.width, scale);
    this.nonSmInWidth = this.given('width') === undefined && couplings.given ? nonSm : ZERO;

    const widthRatio = formulas.divide(sm.width, this.width);
    for (const decay of [...standard, ...nonStandard]) {
      const derived = formulas.product([couplings.decay(decay), sm.branchingRatio(decay), widthRatio]);
      this.branchingRatios.set(decay, this.given(`br.${decay}`) ?? derived);
    }
    const derivedSum = scaledSmSum(standard.filter((decay) => this.given(`br.${decay}`) === undefined));
    this.branchingSum = formulas.multiplyAdd(derivedSum, widthRatio, formulas.sum([givenSum(standard), nonSm]));
  }

  private given(quantity: string): Slot | undefined {
    return this.inputs.given(`${this.name}.${quantity}`);
  }

  branchingRatio(decay: string): Slot {
    return this.branchingRatios.get(decay) ?? ZERO;
  }

  crossSection(production: string): Slot {
    const slot =
      this.crossSections.get(production) ??
      this.formulas.multiply(this.ratio(production), this.sm.crossSection(production));
    this.crossSections.set(production, slot);
    return slot;
  }

  ratio(name: string): Slot {
    const { production } = this.sm.find(name);
    if (production.sameRatioAs !== undefined) return this.ratio(production.sameRatioAs);
    if (production.of === 'point') return this.inputs.given(name) ?? ZERO;
    return this.given(`production.${name}`) ?? this.fromPartons(production) ?? this.fromCouplings(production);
  }

  private fromPartons(production: Production): Slot | undefined {
    const ratios = (production.partons ?? []).map((name): [string, Slot] => [
      name,
      this.given(`partonic.${name}`) ?? ZERO,
    ]);
    return ratios.some(([, ratio]) => ratio !== ZERO) ? this.weightByShares(production, ratios) : undefined;
  }

  private fromCouplings(production: Production): Slot {
    const byShare: [string, Slot][] = [];
    const byNumber: [Slot, Slot][] = [];
    for (const { coupling, weight } of production.couplings ?? []) {
      if (typeof weight === 'string') byShare.push([weight, this.couplings.production(coupling)]);
      else byNumber.push([this.formulas.constant(weight), this.couplings.production(coupling)]);
    }
    return this.formulas.sum([this.weightByShares(production, byShare), this.formulas.sumOfProducts(byNumber)]);
  }

  /** Interpolated shares are renormalised, so that those of one process add up to exactly 1. */
  private weightByShares({ name, partons = [] }: Production, ratios: [parton: string, ratio: Slot][]): Slot {
    const { formulas, sm } = this;
    const weighted = formulas.sumOfProducts(ratios.map(([parton, ratio]) => [sm.partonShare(name, parton), ratio]));
    return formulas.divide(weighted, formulas.sum(partons.map((parton) => sm.partonShare(name, parton))));
  }
}
