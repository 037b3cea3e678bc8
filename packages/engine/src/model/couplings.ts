import type { Formulas } from './formulas.js';
import type { Inputs } from './inputs.js';
import { COUPLING_FORMS, smDecays } from './names.js';
import { type Slot, ZERO } from './program.js';
import type { SmBoson } from './sm-boson.js';

/** A squared coupling from its names under each of these bosons, whichever form is given. */
export function squaredCoupling(
  inputs: Inputs,
  formulas: Formulas,
  spellings: [boson: string, coupling: string][],
): Slot | undefined {
  const name = inputs.oneOf(
    spellings.flatMap(([boson, coupling]) => COUPLING_FORMS.map((form) => `${boson}.${form}.${coupling}`)),
  );
  const slot = name === undefined ? undefined : inputs.given(name);
  return slot === undefined || name?.includes('.kappaSquared.') ? slot : formulas.multiply(slot, slot);
}

/** The squared effective couplings of one neutral boson. */
export class SquaredCouplings {
  /** Whether the point gives any. */
  readonly given: boolean;
  /** The parts of the fermions' couplings, which decide CP. */
  readonly scalars: Slot[] = [];
  readonly pseudoscalars: Slot[] = [];
  private readonly inProduction = new Map<string, Slot>();
  private readonly inDecay = new Map<string, Slot>();

  constructor(boson: string, mass: Slot, inputs: Inputs, formulas: Formulas, { reference }: SmBoson) {
    const read = (coupling: string): Slot | undefined => squaredCoupling(inputs, formulas, [[boson, coupling]]);
    const all = read('all');
    for (const name of smDecays(reference)) {
      const pseudoscalar = read(`${name}.pseudoscalar`) ?? ZERO;
      const scalar = read(name) ?? (pseudoscalar === ZERO ? all : undefined) ?? ZERO;
      this.inProduction.set(name, formulas.sum([scalar, pseudoscalar]));
      this.inDecay.set(name, scalar);
      if (!Object.hasOwn(reference.fermionMasses, name)) continue;
      this.scalars.push(scalar);
      this.pseudoscalars.push(pseudoscalar);
      // s + p / (1 - 4 m_f²/m²): the pseudoscalar decay is an s-wave, and rises faster from its threshold.
      const aboveThreshold = formulas.multiplyAdd(
        mass,
        mass,
        formulas.constant(-4 * reference.fermionMasses[name] ** 2),
      );
      const enhancement = formulas.divide(formulas.multiply(mass, mass), aboveThreshold);
      this.inDecay.set(name, formulas.multiplyAdd(pseudoscalar, enhancement, scalar));
    }
    this.given = [...this.inProduction.values()].some((slot) => slot !== ZERO);
  }

  production(coupling: string): Slot {
    return this.inProduction.get(coupling) ?? ZERO;
  }

  /** The partial width, relative to the SM's. */
  decay(coupling: string): Slot {
    return this.inDecay.get(coupling) ?? ZERO;
  }
}
